import type { ReactNode } from 'react';

interface Props {
  id: string;
  label: string;
  children: ReactNode;
}

export default function PageSection({ id, label, children }: Props) {
  return (
    <section data-section={id} data-section-label={label}>
      {children}
    </section>
  );
}
