import BookingBanner from 'components/BookingBanner';
import EditableText from 'components/EditableText';
import PageSection from 'components/PageSection';

export default function RepairsPage() {
  return (
    <main>
      <PageSection id="hero" label="Introduction">
        <h1>
          <EditableText page="repairs" textKey="hero.title" fallback="Most repairs take a day" />
        </h1>
      </PageSection>
      <BookingBanner />
    </main>
  );
}
