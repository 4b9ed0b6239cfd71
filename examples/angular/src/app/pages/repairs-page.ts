import { Component } from '@angular/core';
import { BookingBanner } from '../components/booking-banner';
import { EditableText } from '../components/editable-text';
import { PageSection } from '../components/page-section';

@Component({
  selector: 'app-repairs-page',
  imports: [BookingBanner, EditableText, PageSection],
  template: `
    <app-page-section name="hero" label="Introduction">
      <h1><app-editable-text page="repairs" textKey="hero.title" fallback="Most repairs take a day" /></h1>
    </app-page-section>
    <app-booking-banner />
  `,
})
export class RepairsPage {}
