// Tells Proviso's texts from an application's. A shipped catalog may have been spread, merged or given to i18next, so
// only the text itself can tell. Each module of `proviso/locales` adds its texts to a list when it is loaded, so a page
// pays for no language that it does not import. The list is global, because an application may mix `import` and `require`.
import { english } from '../catalogs/english.ts';

/** Knows the shipped texts of some languages. */
type ShippedTexts = Readonly<Record<string, string>> | ((name: string, text: string) => boolean);

function knownTexts(): Set<ShippedTexts> {
  // scripts/build/locales.mjs writes the same name into the locale modules.
  return ((globalThis as Record<symbol, Set<ShippedTexts> | undefined>)[Symbol.for('proviso.shippedTexts')] ??=
    new Set());
}

/** Makes more shipped texts known, for catalogs that come from files. */
export function addShippedTexts(texts: ShippedTexts): void {
  knownTexts().add(texts);
}

/** Whether a shipped catalog has this text under this name. */
export function isShippedText(name: string, text: string): boolean {
  return (
    english().tables.some(({ texts }) => texts.get(name) === text) ||
    [...knownTexts()].some((known) => (typeof known === 'function' ? known(name, text) : known[name] === text))
  );
}
