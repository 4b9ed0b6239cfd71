import { Link, Outlet } from 'react-router';

export default function SiteLayout() {
  return (
    <>
      <nav>
        <Link to="/">Home</Link>
        <Link to="/about">About</Link>
        <Link to="/services/repairs">Repairs</Link>
      </nav>
      <Outlet />
      <footer data-section="footer" data-section-label="Footer">
        <p data-text-key="footer.hours">Open Tuesday to Saturday, nine to five</p>
      </footer>
    </>
  );
}
