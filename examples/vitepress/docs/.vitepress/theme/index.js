import DefaultTheme from 'vitepress/theme';
import BookingBanner from './components/BookingBanner.vue';
import EditableText from './components/EditableText.vue';
import PageSection from './components/PageSection.vue';
import SiteLayout from './SiteLayout.vue';

export default {
  extends: DefaultTheme,
  Layout: SiteLayout,
  enhanceApp({ app }) {
    app.component('BookingBanner', BookingBanner);
    app.component('EditableText', EditableText);
    app.component('PageSection', PageSection);
  },
};
