import { Route, Routes } from 'react-router';
import AboutPage from './pages/AboutPage';
import HomePage from './pages/HomePage';
import RepairsPage from './pages/RepairsPage';
import SiteLayout from './SiteLayout';

export default function App() {
  return (
    <Routes>
      <Route element={<SiteLayout />}>
        <Route index element={<HomePage />} />
        <Route path="about" element={<AboutPage />} />
        <Route path="services/repairs" element={<RepairsPage />} />
      </Route>
    </Routes>
  );
}
