import { cached } from '../../../core/src/index.ts';

/** A function can take only so many arguments. */
const MAX_NAMED = 1000;

/** Gives the expression by which generated code reaches a value. */
export type Ref = (value: unknown) => string;

/** Moves statements into a function of their own, and gives the expression that calls it with these variables. */
export type Outline = (variables: readonly string[], body: string) => string;

/**
 * Generates a function. `write` returns its source, and `ref` is the only way in which a value may enter that:
 * as an escaped string, a finite number, or a reference.
 */
export function generate<F>(write: (ref: Ref, outline: Outline) => string): F {
  const references = new Map<unknown, string>();
  const helpers: string[] = [];
  const code = write(
    (value) => {
      if (typeof value === 'string') return JSON.stringify(value);
      if (Number.isFinite(value)) return `(${value as number})`;
      return cached(references, value, () => {
        const index = references.size;
        return index < MAX_NAMED ? `r${index}` : `references[${index}]`;
      });
    },
    (variables, body) => {
      const call = `f${helpers.length}(${variables.join()})`;
      helpers.push(`function ${call}{${body}}`);
      return call;
    },
  );
  // Parameters are read with less code than constants are.
  const [names, values] = [[...references.values()].slice(0, MAX_NAMED), [...references.keys()]];
  const source = `"use strict";${helpers.join('')}return ${code}`;
  // oxlint-disable-next-line typescript/no-implied-eval -- this is the one place that generates code
  const make = new Function('references', ...names, source) as (...values: unknown[]) => F;
  return make(values, ...values.slice(0, MAX_NAMED));
}
