// Built-in English has only plain placeholders, and is read without i18next. So an application that makes no
// `Messages` has no i18next in its bundle.
import en from '../../../../locales/en.json' with { type: 'json' };
import { cached } from '../../../core/src/index.ts';
import type { Bundle, Template } from './bundle.ts';
import { readCatalog } from './catalog.ts';

let bundle: Bundle | undefined;
let rules: Intl.PluralRules | undefined;
const templates = new Map<string, Template>();

const parse = (text: string): Template =>
  text.split(/\{\{(\w+)\}\}/).map((part, index) => (index % 2 === 0 ? part : { name: part }));

/** The texts that lie under all others. */
export function english(): Bundle {
  return (bundle ??= {
    tag: 'en',
    tables: readCatalog(en),
    parse: (text) => cached(templates, text, () => parse(text)),
    plurals: () => (rules ??= new Intl.PluralRules('en')),
  });
}
