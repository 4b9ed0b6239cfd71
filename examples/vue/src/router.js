import { createRouter, createWebHistory } from 'vue-router';
import HomePage from './pages/HomePage.vue';

export default createRouter({
  history: createWebHistory(),
  routes: [
    { path: '/', component: HomePage },
    { path: '/about', component: () => import('./pages/AboutPage.vue') },
    { path: '/services/repairs', component: () => import('./pages/RepairsPage.vue') },
  ],
});
