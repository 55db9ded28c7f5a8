// Whether something that did not load is a faulty catalog, or was never meant for Proviso.
import { basename } from 'node:path';
import { leavesOf, type Entry } from './entry.ts';
import type { LocaleFile } from './files.ts';
import { findRailsEntry, isPredicateName } from './rails.ts';

/** Whose file it is. An `unclear` one is the application's in a folder that it shares, and otherwise Proviso's. */
export type Ownership = 'proviso' | 'application' | 'unclear';

const MAIN_PARTS = ['errors', 'hints', 'keys', 'namespaces'];
const TEXT_PARTS = ['full', 'ownFull'];
const PARTS = [...MAIN_PARTS, 'table', 'joiners', ...TEXT_PARTS];
/** Codes that an application is unlikely to use for texts of its own, unlike `invalid` or `email`. */
const TELLING_CODE = /^(?:filled|[gl]t(?:eq)?|eql|notEql|includedIn|excludedFrom|unknownKey|(?:min|max)Size)(?:_|$)/;
const PART_OF_KEY = /^(?:label|description|values|errors|hints)$/;

const namesIn = ({ file }: LocaleFile): string[] => basename(file).toLowerCase().split('.');

/** True for `de/proviso.json`, `proviso.de.yml` and `proviso/de.json`. */
export const isNamedProviso = (source: LocaleFile): boolean =>
  [...namesIn(source), ...source.folders].includes('proviso');

/** True for the namespaces in which i18next applications keep their general texts. */
export const isGeneralNamespace = (source: LocaleFile): boolean =>
  !isNamedProviso(source) && namesIn(source).some((name) => /^(?:translations?|common)$/.test(name));

/** True if two names are equal but for one letter that is added, left out, changed or swapped with the next. */
function isAlmost(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const sameAfter = (inA: number, inB: number): boolean => a.slice(at + inA) === b.slice(at + inB);
  const swapped = a[at] === b[at + 1] && a[at + 1] === b[at] && sameAfter(2, 2);
  return sameAfter(1, 0) || sameAfter(0, 1) || sameAfter(1, 1) || swapped;
}

/** The part of a catalog that an entry is, or may be meant as. */
function partOf({ name, value }: Entry): string | undefined {
  if (PARTS.includes(name)) return name;
  // A long name is still recognized with a slip in its singular, such as `eror`.
  const spellings = (part: string): string[] => (part.length > 5 ? [part, part.slice(0, -1)] : [part]);
  return PARTS.filter((part) => TEXT_PARTS.includes(part) !== Array.isArray(value)).find((part) =>
    spellings(part.toLowerCase()).some((spelling) => isAlmost(name.toLowerCase(), spelling)),
  );
}

/** True for a name such as `erors`. An application may well have an `error` or a `key` of its own. */
function isMisspelt(entry: Entry): boolean {
  const part = partOf(entry)!;
  return MAIN_PARTS.includes(part) && ![part, part.slice(0, -1)].includes(entry.name.toLowerCase());
}

/** True if a part holds what only a catalog would. */
function isTelling(entry: Entry): boolean {
  const part = partOf(entry)!;
  if (!MAIN_PARTS.includes(part) || !Array.isArray(entry.value)) return false;
  if (part === 'errors' || part === 'hints') return entry.value.some(({ name }) => TELLING_CODE.test(name));
  return leavesOf(entry.value).some(([path]) => path.slice(1).some((name) => PART_OF_KEY.test(name)));
}

/** Judges one language's entries, which are neither a valid catalog nor dry-validation's. */
export function ownerOfEntries(entries: readonly Entry[]): Ownership {
  const named = entries.filter(({ name, value }) => !/^[$_]/.test(name) && value !== '');
  const parts = named.filter(partOf);
  const strangers = named.length - parts.length;
  if (findRailsEntry(named) || strangers > parts.length) return 'application';
  if (parts.some(isTelling)) return 'proviso';
  if (strangers > 0) return 'application';
  if (parts.some(isMisspelt)) return 'proviso';
  // A near miss beside a proper part, such as `key` beside `errors`.
  const isProper = ({ name }: Entry): boolean => PARTS.includes(name);
  return parts.some(isProper) && !parts.every(isProper) ? 'proviso' : 'unclear';
}

/** Judges a file that cannot be parsed, by the names that can be made out in it. */
export function ownerOfUnparsed({ bytes }: LocaleFile): Ownership {
  // Names are ASCII, so this finds them in any encoding.
  const text = bytes.toString('latin1').replaceAll('\0', '');
  const names = Array.from(text.matchAll(/(?<![\w?])(\w+\??)["']?:/g), ([, name]) => name!);
  const isDry =
    names.some((name) => /^dry_(?:validation|schema)$/.test(name)) ||
    (names.includes('errors') && names.some(isPredicateName));
  // The first name may be a language.
  const startsAsCatalog = names.slice(0, 2).some((name) => MAIN_PARTS.includes(name));
  const isCatalog = !text.includes('%{') && (startsAsCatalog || names.some((name) => TELLING_CODE.test(name)));
  return isDry || isCatalog ? 'proviso' : 'unclear';
}
