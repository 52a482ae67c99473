import type { Host } from '../platform/host.ts';
import { pickLang } from '../platform/i18n/lang.ts';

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
