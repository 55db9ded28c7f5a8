import { own, put, type Fields } from '../../../core/src/index.ts';
import type { RequestPlan } from './plan.ts';

/** A route's parameters as input. Their names are the application's choice, so no client is blamed for them. */
export function routeFields({ spellings, inputNames, rejectsUnknownKeys }: RequestPlan, params: object): Fields {
  const fields: Fields = {};
  for (const [given, value] of Object.entries(params)) {
    // Under `inputKeys`, `:userId` must still win over a body's `user_id`.
    const name = inputNames.has(given) ? given : spellings.get(given)?.[0];
    if (name !== undefined || !rejectsUnknownKeys) put(fields, name ?? given, value);
  }
  return fields;
}

/** Joins the top-level keys of several sources. A later one wins, however each of them spells a key. */
export function merge({ aliases }: RequestPlan, sources: readonly Fields[]): Fields {
  const merged: Fields = {};
  for (const source of sources) {
    for (const names of aliases) {
      const given = names.findIndex((name) => own(source, name) !== undefined);
      for (let index = 0; index < given; index++) delete merged[names[index]!];
    }
    for (const name of Object.keys(source)) if (source[name] !== undefined) put(merged, name, source[name]);
  }
  return merged;
}
