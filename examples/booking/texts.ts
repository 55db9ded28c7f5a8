// The German and Spanish texts were written by a language model, and no native speaker has checked them.
import de from './locales/de.json' with { type: 'json' };
import en from './locales/en.json' with { type: 'json' };
import es from './locales/es.json' with { type: 'json' };

/** The texts of the contract's own codes, by language. */
export const catalogs = { en: en.proviso, de: de.proviso, es: es.proviso };

/** The texts of the page, by language. */
export const pageTexts: Record<string, Record<string, string>> = { en: en.page, de: de.page, es: es.page };
