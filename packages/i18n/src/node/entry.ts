import { LocaleFileError } from './locale-file-error.ts';

/** A name and its value, as a JSON or YAML file has them. A name may occur twice in a group. */
export interface Entry {
  readonly file: string;
  readonly line: number;
  readonly name: string;
  /** A text, a group of entries, or something else (a list, a number). An untranslated entry has the empty text. */
  readonly value: string | Entry[] | undefined;
}

/** Deeper than any catalog, and shallow enough for the stack. */
export const MAX_DEPTH = 64;

/** The entries of a group. An untranslated entry has none. */
export function groupOf(entry: Entry): Entry[] {
  if (Array.isArray(entry.value)) return entry.value;
  if (entry.value === '') return [];
  throw new LocaleFileError(entry, `"${entry.name}" must hold names with their texts.`);
}

/** Every entry below these that is not a group, with the names that lead to it. */
export function leavesOf(entries: readonly Entry[], above: readonly string[] = []): [string[], Entry][] {
  return entries.flatMap((entry): [string[], Entry][] => {
    const path = [...above, entry.name];
    return Array.isArray(entry.value) ? leavesOf(entry.value, path) : [[path, entry]];
  });
}
