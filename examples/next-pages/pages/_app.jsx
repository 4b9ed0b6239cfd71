import Link from 'next/link';

export default function App({ Component, pageProps }) {
  return (
    <>
      <nav>
        <Link href="/">Home</Link>
        <Link href="/about">About</Link>
        <Link href="/services/repairs">Repairs</Link>
      </nav>
      <Component {...pageProps} />
      <footer data-section="footer" data-section-label="Footer">
        <p data-text-key="footer.hours">Open Tuesday to Saturday, nine to five</p>
      </footer>
    </>
  );
}
