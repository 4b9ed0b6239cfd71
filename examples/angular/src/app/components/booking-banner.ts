import { Component } from '@angular/core';
import { PageSection } from './page-section';

@Component({
  selector: 'app-booking-banner',
  imports: [PageSection],
  template: `
    <app-page-section name="booking" label="Booking">
      <h2 data-text-key="booking.title">Book a slot in the workshop</h2>
    </app-page-section>
  `,
})
export class BookingBanner {}
