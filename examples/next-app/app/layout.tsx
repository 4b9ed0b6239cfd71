import type { ReactNode } from 'react';

export default function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        {children}
        <footer data-section="footer" data-section-label="Footer">
          <p data-text-key="footer.hours">Open Tuesday to Saturday, nine to five</p>
        </footer>
      </body>
    </html>
  );
}
