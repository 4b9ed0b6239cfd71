import Link from 'next/link';
import type { ReactNode } from 'react';

export default function ShopLayout({ children }: { children: ReactNode }) {
  return (
    <>
      <nav>
        <Link href="/">Home</Link>
        <Link href="/about">About</Link>
        <Link href="/services/repairs">Repairs</Link>
      </nav>
      {children}
    </>
  );
}
