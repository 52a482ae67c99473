import { pickLang } from '../i18n/lang.ts';
import type { Host } from './host.ts';

const prefersDark = () => matchMedia('(prefers-color-scheme: dark)');

export const pageHost: Host = {
  ownsDocument: true,
  preferred: () => ({
    lang: pickLang(navigator.languages),
    theme: prefersDark().matches ? 'dark' : 'light',
  }),
  watch(changed) {
    const query = prefersDark();
    query.addEventListener('change', changed);
    return () => query.removeEventListener('change', changed);
  },
};
