import EditableText from 'components/EditableText';
import PageSection from 'components/PageSection';

export default function AboutPage() {
  return (
    <main>
      <PageSection id="hero" label="Introduction">
        <h1>
          <EditableText page="about" textKey="hero.title" fallback="A workshop in the old mill" />
        </h1>
      </PageSection>
    </main>
  );
}
