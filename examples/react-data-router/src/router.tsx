import { createBrowserRouter } from 'react-router';
import AboutPage from './pages/AboutPage';
import HomePage from './pages/HomePage';
import SiteLayout from './SiteLayout';

export const router = createBrowserRouter([
  {
    path: '/',
    Component: SiteLayout,
    children: [
      { index: true, Component: HomePage },
      { path: 'about', element: <AboutPage /> },
      {
        path: 'services/repairs',
        lazy: async () => ({ Component: (await import('./pages/RepairsPage')).default }),
      },
    ],
  },
]);
