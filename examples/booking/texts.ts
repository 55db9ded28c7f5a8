// The Arabic, German and Spanish texts are model-written, and no native speaker has checked them.
import ar from './locales/ar.json' with { type: 'json' };
import de from './locales/de.json' with { type: 'json' };
import en from './locales/en.json' with { type: 'json' };
import es from './locales/es.json' with { type: 'json' };

/** The labels of the contract's keys and the texts of its own codes, by language. */
export const catalogs = { en: en.proviso, de: de.proviso, es: es.proviso, ar: ar.proviso };

/** One language of the page. Its `locale` decides how numbers are read and written. */
export interface Language {
  readonly locale: string;
  readonly name: string;
  readonly direction: 'ltr' | 'rtl';
  readonly texts: typeof en.page;
}

const LANGUAGES = {
  en: { locale: 'en', name: 'English', direction: 'ltr', texts: en.page },
  de: { locale: 'de', name: 'Deutsch', direction: 'ltr', texts: de.page },
  es: { locale: 'es', name: 'Español', direction: 'ltr', texts: es.page },
  ar: { locale: 'ar-EG', name: 'العربية', direction: 'rtl', texts: ar.page },
} as const;

export const languages: readonly Language[] = Object.values(LANGUAGES);

/** The language that serves a tag such as `de` or `ar-EG`. English, if there is none. */
export const languageFor = (tag: string): Language =>
  languages.find(({ locale }) => locale.split('-')[0] === tag.split('-')[0]) ?? LANGUAGES.en;
