/** Gives the expression by which generated code reaches a value. */
export type Ref = (value: unknown) => string;

/**
 * Generates a function. `write` returns its source, and `ref` is the only way in which a value may enter that:
 * as an escaped string, a finite number, or a reference.
 */
export function generate<F>(write: (ref: Ref) => string): F {
  const references = new Map<unknown, string>();
  const code = write((value) => {
    if (typeof value === 'string') return JSON.stringify(value);
    if (Number.isFinite(value)) return `(${value as number})`;
    if (!references.has(value)) references.set(value, `r${references.size}`);
    return references.get(value)!;
  });
  const source = `"use strict";const[${[...references.values()].join()}]=references;return ${code}`;
  // oxlint-disable-next-line typescript/no-implied-eval -- this is the one place that generates code
  return (new Function('references', source) as (references: unknown[]) => F)([...references.keys()]);
}
