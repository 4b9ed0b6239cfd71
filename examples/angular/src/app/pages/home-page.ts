import { Component } from '@angular/core';
import { BookingBanner } from '../components/booking-banner';
import { EditableText } from '../components/editable-text';
import { PageSection } from '../components/page-section';

@Component({
  selector: 'app-home-page',
  imports: [BookingBanner, EditableText, PageSection],
  templateUrl: './home-page.html',
})
export class HomePage {
  readonly offers = [
    { id: 'hire', title: 'Hire by the day' },
    { id: 'tours', title: 'Guided rides' },
  ];
}
