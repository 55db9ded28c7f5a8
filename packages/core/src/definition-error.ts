/** A mistake in a schema, contract or catalog. Its message says where the mistake is and what to write instead. */
export class DefinitionError extends Error {
  override name = 'DefinitionError';
}

/** Throws a `DefinitionError` unless the condition holds. */
export function demand(condition: unknown, problem: string): asserts condition {
  if (!condition) throw new DefinitionError(problem);
}

/** Refuses a settings object with a name that is not known, which is nearly always a typing error. */
export function demandKnown(settings: object, known: readonly string[], what: string): void {
  for (const name of Object.keys(settings)) {
    if (!known.includes(name)) throw new DefinitionError(`Unknown ${what} "${name}". Use one of: ${known.join(', ')}.`);
  }
}
