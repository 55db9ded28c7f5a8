// Texts with nothing but plain placeholders, which are read without i18next.
import { cached } from '../../../core/src/index.ts';
import type { Bundle } from './bundle.ts';
import type { Table } from './catalog.ts';
import { joinTemplates, placeholder, type Template } from './template.ts';

const PLACEHOLDER = /\{\{ *([\p{L}\p{N}_]+) *\}\}/u;

/** Parses a text whose placeholders are all like `{{name}}`. */
function plainTemplate(text: string): Template {
  return joinTemplates(text.split(PLACEHOLDER).map((part, index) => (index % 2 === 0 ? part : placeholder(part))));
}

/** The first piece of a text that only i18next can read, if it has one. */
export function beyondPlain(text: string): string | undefined {
  return text.match(/\{\{.+?\}\}|\$t\(.*?\)/g)?.find((piece) => PLACEHOLDER.exec(piece)?.[0] !== piece);
}

/** A bundle of plain texts. */
export function plainBundle(tag: string, tables: readonly Table[], isShipped: Bundle['isShipped']): Bundle {
  const templates = new Map<string, Template>();
  let rules: Intl.PluralRules | undefined;
  return {
    tag,
    tables,
    parse: (text) => cached(templates, text, () => plainTemplate(text)),
    plurals: () => (rules ??= new Intl.PluralRules(tag)),
    isShipped,
  };
}
