import BookingBanner from '../components/BookingBanner';
import EditableText from '../components/EditableText';
import PageSection from '../components/PageSection';

const offers = [
  { id: 'hire', title: 'Hire by the day' },
  { id: 'tours', title: 'Guided rides' },
];

export default function HomePage() {
  return (
    <main>
      <PageSection id="hero" label="Introduction">
        <h1>
          <EditableText page="home" textKey="hero.title" fallback="Bicycles for the towpath" />
        </h1>
      </PageSection>
      <PageSection id="offers" label="Offers">
        {offers.map((offer) => (
          <h2 key={offer.id}>
            <EditableText page="home" textKey={`offers.${offer.id}.title`} fallback={offer.title} />
          </h2>
        ))}
      </PageSection>
      <BookingBanner />
    </main>
  );
}
