import { Component, Input } from '@angular/core';

declare const __DCS_CONTENT__: { pages?: Record<string, Record<string, string>> };

function t(page: string, key: string, fallback: string): string {
  return __DCS_CONTENT__.pages?.[page]?.[key] ?? fallback;
}

@Component({
  selector: 'app-editable-text',
  template: `<span [attr.data-text-key]="page + '.' + textKey">{{ text }}</span>`,
})
export class EditableText {
  @Input({ required: true }) page!: string;
  @Input({ required: true }) textKey!: string;
  @Input({ required: true }) fallback!: string;

  get text(): string {
    return t(this.page, this.textKey, this.fallback);
  }
}
