import { t, useLocale } from '../../messages/format.js';
import { english, pseudoLocale } from '../../messages/locale.js';

/** Chooses the locale that the address asks for, and marks the page with it. Call it before anything is worded. */
export function chooseLanguage(): void {
  const asked = new URLSearchParams(location.search).get('language');
  const locale = asked === pseudoLocale.tag ? pseudoLocale : english;
  useLocale(locale);
  Object.assign(document.documentElement, { lang: locale.tag, dir: locale.direction });
  document.title = t('app-name');
}
