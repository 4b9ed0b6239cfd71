import { defineConfig } from 'vitepress';

export default defineConfig({ title: 'Millpond Cycles', cleanUrls: true });
