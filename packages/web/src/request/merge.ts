import { cached, own, put, type Fields } from '../../../core/src/index.ts';
import { configOf, keysAt, typesAtRoot, type Description } from '../../../schema/src/index.ts';

/** The names under which each top-level key is read, in the order in which they are tried. */
type Spellings = ReadonlyMap<string, readonly string[]>;

const known = new WeakMap<Description, Spellings>();

function spellingsOf(description: Description): Spellings {
  return cached(
    known,
    description,
    () => new Map(Array.from(keysAt(typesAtRoot(description)), ([name, { sources }]) => [name, sources])),
  );
}

/** A route's parameters as input. Their names are the application's choice, so no client is blamed for them. */
export function routeFields(description: Description, params: object): Fields {
  const spellings = spellingsOf(description);
  const read = new Set([...spellings.values()].flat());
  const fields: Fields = {};
  for (const [given, value] of Object.entries(params)) {
    // Under `inputKeys`, `:userId` must still win over a body's `user_id`.
    const name = read.has(given) ? given : spellings.get(given)?.[0];
    if (name !== undefined || configOf(description).unknownKeys !== 'reject') put(fields, name ?? given, value);
  }
  return fields;
}

/** Joins the top-level keys of several sources. A later one wins, however each of them spells a key. */
export function merge(description: Description, sources: readonly Fields[]): Fields {
  const merged: Fields = {};
  for (const source of sources) {
    for (const names of spellingsOf(description).values()) {
      const given = names.findIndex((name) => own(source, name) !== undefined);
      for (let index = 0; index < given; index++) delete merged[names[index]!];
    }
    for (const name of Object.keys(source)) if (source[name] !== undefined) put(merged, name, source[name]);
  }
  return merged;
}
