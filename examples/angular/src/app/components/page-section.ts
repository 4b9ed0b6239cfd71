import { Component, input } from '@angular/core';

@Component({
  selector: 'app-page-section',
  template: `
    <section [attr.data-section]="name()" [attr.data-section-label]="label()">
      <ng-content />
    </section>
  `,
})
export class PageSection {
  readonly name = input.required<string>();
  readonly label = input.required<string>();
}
