import { expand, keysAt, reachable, typesAtRoot, type Description } from '../../../schema/src/index.ts';

/** A top-level key of a request. */
export interface InputKey {
  /** What the input calls it. */
  readonly name: string;
  /** That name, and its aliases. */
  readonly spellings: readonly string[];
  /** The files that it is or holds, at any depth. */
  readonly files: readonly Description[];
}

const isFileType = ({ shape }: Description): boolean => shape.kind === 'leaf' && shape.leaf.family === 'file';

/** The top-level keys of a type, by their declared names. Of a union, those of every branch. */
export function inputKeysOf(description: Description): Map<string, InputKey> {
  const keys = new Map<string, InputKey>();
  for (const [declared, { sources, types }] of keysAt(typesAtRoot(description))) {
    const starts = types.map((type) => type.description);
    const files = reachable(starts, ['array', 'object', 'record', 'unknown']).filter(isFileType);
    keys.set(declared, { name: sources[0]!, spellings: sources, files });
  }
  return keys;
}

/** The key that a name stands for: an input name or an alias, or else a declared name. */
export function keyCalled(name: string, keys: ReadonlyMap<string, InputKey>): InputKey | undefined {
  return [...keys.values()].find(({ spellings }) => spellings.includes(name)) ?? keys.get(name);
}

/** Whether a type reads form text, in every branch. */
export function readsForms(description: Description): boolean {
  return expand(typesAtRoot(description)).every(
    ({ description: { shape } }) => shape.kind === 'object' && ![undefined, 'json', 'strict'].includes(shape.mode),
  );
}

/** The media types that a key's files may have, unless one of them may have any. */
export function fileTypesOf({ files }: InputKey): string | undefined {
  const lists = files.map(({ checks }) => checks.findLast(({ name }) => name === 'mimeType')?.argument);
  return lists.includes(undefined) ? undefined : [...new Set(lists.flat())].join(', ');
}
