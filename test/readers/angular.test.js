import { describe } from 'vitest';
import { invalid, missing, testCases, twice, unlabelled } from '../support/marked-site.js';

const file = 'src/page.component.ts';
const component = (
  selector,
  template,
  members = '',
  metadata = '',
) => `import { Component, Input, computed, input, signal } from '@angular/core';
@Component({ selector: '${selector}', ${metadata} template: \`${template}\` })
export class View { ${members} }`;
const page = (template, members) => component('app-page', template, members);
const part = (template, members, metadata) => component('app-part', template, members, metadata);
const SECTION = '<div [attr.data-section]="id" [attr.data-section-label]="label"><ng-content /></div>';

describe('templates', () => {
  testCases({ file }, [
    [
      'reads plain, bound and interpolated attributes',
      page(
        `<p title="🍞" data-text-key="«a.w»">A</p>
<p [attr.data-text-key]="'«a.x»'">B</p>
<p attr.data-text-key="«a.{{ name }}»">C</p>
<p [attr.data-text-key]="«key»">D</p>
<!-- <p data-text-key="a.v">E</p> -->`,
        `name = 'y'; readonly key = 'a.z';`,
      ),
      missing('a.w'),
      missing('a.x'),
      missing('a.y'),
      missing('a.z'),
    ],
    [
      'reads a templateUrl file with its class',
      {
        'src/page.component.ts': `import { Component } from '@angular/core';
@Component({ selector: 'app-page', templateUrl: 'page.component.html' })
export class Page { names = ['one', 'x']; }`,
        'src/page.component.html':
          '<p>🍞</p>\r\n@for (name of names; track name) {\r\n  <p [attr.data-text-key]="«\'a.\' + name»">A</p>\r\n}',
      },
      missing('a.x'),
    ],
    [
      'counts places after escapes in a string',
      `import { Component } from '@angular/core';
@Component({ template: '<p title=\\'a\\'>A</p>\\n<p data-text-key="«a.x»">B</p><p [attr.data-text-key]="«key»">C</p>' })
export class Page { key = 'a.y'; }`,
      missing('a.x'),
      missing('a.y'),
    ],
    [
      'takes the arms of blocks as exclusive',
      page(`@if (a) { <p data-text-key="a.one">A</p> } @else if (b; as c) { <p data-text-key="a.one">B</p> } @else { <p data-text-key="a.one">C</p> }
@switch (kind) { @case ('a') { <p data-text-key="a.two">A</p> } @default { <p data-text-key="a.two">B</p> } }
@defer { <p data-text-key="a.three">A</p> } @placeholder { <p data-text-key="a.three">B</p> }`),
    ],
    [
      'takes the arms of structural directives as exclusive',
      page(`<p *ngIf="a; else other" data-text-key="a.one">A</p>
<ng-template #other><p data-text-key="a.one">B</p></ng-template>
<div [ngSwitch]="kind">
  <p *ngSwitchDefault data-text-key="a.two">A</p>
  <p *ngSwitchCase="'a'" data-text-key="a.two">B</p>
  <ng-template ngSwitchCase="b"><p data-text-key="a.two">C</p></ng-template>
</div>
<p *ngIf="a" data-text-key="a.three">A</p><p *ngIf="!a" data-text-key="a.three">B</p>`),
    ],
    [
      'takes opposite tests of a signal or a stream as exclusive',
      page(
        `<p *ngIf="open()" data-text-key="a.one">A</p><p *ngIf="!open()" data-text-key="a.one">B</p>
<p *ngIf="user$ | async" data-text-key="a.two">A</p><p *ngIf="!(user$ | async)" data-text-key="a.two">B</p>
@if (tab() === 'a') { <p data-text-key="a.three">A</p> } @if (tab() === 'b') { <p data-text-key="a.three">B</p> }`,
        `open = signal(false); tab = signal('a');`,
      ),
    ],
    [
      'sees a fixed key in a loop, unless the index guards it',
      page(`<p *ngFor="let post of posts; trackBy: byId" data-text-key="«a.one»">A</p>
@for (post of posts; track post.id) {
  @if ($first) { <p data-text-key="a.two">B</p> }
  <p [attr.data-text-key]="'item.' + $index + '.title'">C</p>
} @empty { <p data-text-key="a.two">D</p> }`),
      twice('a.one'),
    ],
    [
      'unrolls lists, with aliases for the index',
      page(
        `<p *ngFor="let name of names; index as i" [attr.data-text-key]="«'item.' + i + '.' + name»">A</p>
@for (name of names; track name; let i = $index) { @let key = 'a.' + name + i; <p [attr.data-text-key]="«key»">B</p> }`,
        `names = ['x'];`,
      ),
      missing('item.0.x'),
      missing('a.x0'),
    ],
    [
      'shows a template as often as outlets do',
      page(`<ng-template #row let-name><p [attr.data-text-key]="name">A</p></ng-template>
<ng-container *ngTemplateOutlet="row; context: { $implicit: 'a.one' }" />
<ng-container [ngTemplateOutlet]="row" [ngTemplateOutletContext]="{ $implicit: 'a.two' }" />
<ng-template #note><p data-text-key="«a.three»">B</p></ng-template>
<ng-container *ngTemplateOutlet="note" /><ng-container *ngTemplateOutlet="note" />`),
      twice('a.three'),
    ],
    [
      'does not guess what another structural directive shows',
      page(`<p *appMobile data-text-key="a.one">A</p><p *appDesktop data-text-key="a.one">B</p>
<p *appMobile data-text-key="«a.x»">C</p>`),
      missing('a.x'),
    ],
    [
      'takes bound HTML, pipes and directives for text',
      page(`<p data-text-key="a.one" [innerHTML]="html"></p>
<p data-text-key="a.two">{{ 'title' | translate }}</p>
<p data-text-key="a.three" [countUp]="3"></p>
<p data-text-key="item.0.title">{count, plural, =1 {one} other {many}}</p>`),
    ],
    [
      'takes fields that change for unknown',
      page(
        `<p [attr.data-text-key]="first" (click)="second = 'a.two'">A</p>
<p [attr.data-text-key]="second">B</p>
<input [(ngModel)]="third" /><p [attr.data-text-key]="third">C</p>
<p [attr.data-text-key]="fourth()">D</p>`,
        `first = 'x'; second = 'x'; third = 'x'; fourth = signal('x'); ngOnInit() { this.first = 'a.one'; }`,
      ),
    ],
    [
      'takes no class or style for an annotation',
      page('<p [class.data-section]="true" [style.data-text-key]="1">A</p>'),
    ],
    [
      'takes the text of versions that have no blocks',
      page('<p data-text-key="«a.x»">Mail us @home or @if you like }</p>'),
      missing('a.x'),
    ],
    [
      'leaves the decorator of another framework alone',
      `import { Component } from 'vue-facing-decorator';
@Component({ template: '<p v-for="a in b" @click="go">{{ a ** { } }}</p><div />' })
export class Page {}`,
    ],
  ]);
});

describe('components', () => {
  testCases({}, [
    [
      'passes decorated inputs',
      {
        'src/part.ts': part(SECTION, `@Input('name') id!: string; @Input() label?: string;`),
        'src/page.ts': page(
          `<«app-part» name="hero" [attr.label]="'Hero'" /><app-part name="more" [label]="'More'" [class.label]="false" />`,
        ),
      },
      unlabelled('hero'),
    ],
    [
      'passes signal inputs into computed values',
      {
        'src/part.ts': part(
          '<p [attr.data-text-key]="key()">A</p>',
          `group = input('a'); name = input.required<string>({ alias: 'textKey' }); key = computed(() => this.group() + '.' + this.name());`,
        ),
        'src/page.ts': page('<app-part textKey="one" /><app-part textKey="«x»" />'),
      },
      missing('a.x'),
    ],
    [
      'passes inputs that the metadata lists',
      {
        'src/part.ts': part(
          '<p [attr.data-text-key]="group + name">A</p>',
          `group = 'a.'; name = 'three';`,
          `inputs: ['group', 'name: textKey'],`,
        ),
        'src/page.ts': page('<app-part group="a." textKey="one" /><app-part group="a." textKey="two" />'),
      },
    ],
    [
      'takes an input with a setter for unknown',
      {
        'src/part.ts': part(
          SECTION,
          `id = 'hero'; label = ''; @Input() set title(text: string) { this.label = text; }`,
        ),
        'src/page.ts': page('<app-part title="Hero" />'),
      },
    ],
    [
      'projects children by selector',
      {
        'src/part.ts': part(
          '@for (n of rows; track n) { <b>A</b> } <p data-text-key="«a.one»"><ng-content select="[title]" /></p><ng-content />',
        ),
        'src/page.ts': page(
          '<app-part><b title data-text-key="a.two">A</b><b data-text-key="a.three">B</b></app-part>',
        ),
      },
      invalid('a.one'),
    ],
    [
      'projects a child as another',
      {
        'src/part.ts': part('<p data-text-key="a.one"><ng-content select="[title]" /></p><ng-content />'),
        'src/page.ts': page('<app-part><ng-container ngProjectAs="[title]">A</ng-container></app-part>'),
      },
    ],
    [
      'reads annotations on the host',
      {
        'src/part.ts': part(
          '<ng-content />',
          'id = input(""); @Input() label?: string;',
          `host: { '[attr.data-section]': 'id()', '[attr.data-section-label]': 'label' },`,
        ),
        'src/page.ts': page('<«app-part» id="hero" /><app-part id="more" label="More" />'),
      },
      unlabelled('hero'),
    ],
    [
      'counts each use of a component',
      {
        'src/part.ts': part('<p data-text-key="«a.one»">A</p>'),
        'src/page.ts': page('<app-part /><app-part></app-part>'),
      },
      twice('a.one'),
    ],
  ]);
});

describe('directives', () => {
  const directive = (
    metadata,
    members = '',
  ) => `import { Directive, HostBinding, Input, input } from '@angular/core';
@Directive({ selector: '[appMark]', ${metadata} })
export class Mark { ${members} }`;
  const withDirective = (template, ...declaration) => ({
    'src/mark.directive.ts': directive(...declaration),
    [file]: page(template),
  });
  const MARKS = [`host: { '[attr.data-text-key]': 'appMark()' }`, 'appMark = input.required<string>();'];

  testCases({ file }, [
    [
      'put a key on the element, which is reported where it is given',
      withDirective(
        `<p appMark="«a.x»">A</p><p [appMark]="'«a.one»'"></p><p data-text-key="«a.one»">C</p><p appMark="a.two">D</p>`,
        ...MARKS,
      ),
      missing('a.x'),
      twice('a.one'),
      twice('a.one'),
    ],
    [
      'put a key on the tag of a component',
      {
        ...withDirective('<app-part appMark="«a.x»" /><kit-title appMark="«a.y»">B</kit-title>', ...MARKS),
        'src/part.component.ts': part('A'),
      },
      missing('a.x'),
      missing('a.y'),
    ],
    [
      'make a section, whose label may stand on the element',
      withDirective(
        '<div appMark="hero" data-section-label="Hero">A</div><div appMark="«story»">B</div>',
        '',
        `@Input('appMark') @HostBinding('attr.data-section') id = '';`,
      ),
      unlabelled('story'),
    ],
    [
      'that set annotations from code may set any',
      withDirective(
        '<div appMark data-section-label="Hero">A</div><div appMark data-section="story">B</div>',
        '',
        `ngOnInit() { this.host.nativeElement.setAttribute('data-section', this.id); }`,
      ),
    ],
    [
      'are taken in through hostDirectives, with their inputs renamed',
      {
        ...withDirective('<app-part name="«a.x»">A</app-part><app-part name="a.one">B</app-part>', ...MARKS),
        'src/part.component.ts': `import { Mark } from './mark.directive';
${part('<ng-content />', '', `hostDirectives: [{ directive: Mark, inputs: ['appMark: name'] }],`)}`,
      },
      missing('a.x'),
    ],
    ...[
      ['are inherited', 'isOpen = false;', '«a.x»', missing('a.x')],
      ['are not known where the heir replaces a field', `appMark = signal('a.one');`, 'a.x'],
    ].map(([name, members, key, ...findings]) => [
      name,
      {
        ...withDirective(`<app-part appMark="${key}">A</app-part>`, ...MARKS),
        'src/mark.directive.ts': directive(...MARKS).replace("selector: '[appMark]',", ''),
        'src/part.component.ts': `import { Mark } from './mark.directive';
${part('<ng-content />', members).replace('class View', 'class View extends Mark')}`,
      },
      ...findings,
    ]),
    [
      'that set no annotation change nothing',
      withDirective('<div appMark data-section="«story»">B</div>', `host: { 'data-open': 'true' }`),
      unlabelled('story'),
    ],
  ]);
});
