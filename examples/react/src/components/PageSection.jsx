export default function PageSection({ id, label, children }) {
  return (
    <section data-section={id} data-section-label={label}>
      {children}
    </section>
  );
}
