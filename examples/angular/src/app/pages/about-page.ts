import { Component } from '@angular/core';
import { EditableText } from '../components/editable-text';
import { PageSection } from '../components/page-section';

@Component({
  selector: 'app-about-page',
  imports: [EditableText, PageSection],
  template: `
    <app-page-section name="hero" label="Introduction">
      <h1><app-editable-text page="about" textKey="hero.title" fallback="A workshop in the old mill" /></h1>
    </app-page-section>
  `,
})
export class AboutPage {}
