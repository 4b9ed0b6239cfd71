import type { Routes } from '@angular/router';
import { AboutPage } from './pages/about-page';
import { HomePage } from './pages/home-page';

export const routes: Routes = [
  { path: '', component: HomePage },
  { path: 'about', component: AboutPage },
  { path: 'services/repairs', loadComponent: () => import('./pages/repairs-page').then((m) => m.RepairsPage) },
];
