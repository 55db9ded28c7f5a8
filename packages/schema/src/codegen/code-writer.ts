// The one file that turns text into a function. Values enter that text only through `CodeWriter#ref`.
import { cached } from '../../../core/src/index.ts';
import type { Ref } from '../model/description.ts';

/** A function can take only so many arguments. Further references are read from an array. */
const MAX_NAMED = 1000;

/** Indents lines by their braces. */
function indented(source: string): string {
  let depth = 0;
  const indent = (line: string): string => {
    if (line.startsWith('}')) depth--;
    return '  '.repeat(line.endsWith('{') ? depth++ : depth) + line;
  };
  const lines = source.split('\n').map((line) => line.trim());
  return lines.filter(Boolean).map(indent).join('\n');
}

/** Keeps the names, references and helper functions of one generated function. */
export class CodeWriter {
  readonly #uses = new Map<string, number>();
  readonly #references = new Map<unknown, string>();
  readonly #helpers: string[] = [];

  /**
   * A new variable name, such as `ageValue` for the words `age` and `value`. Only letters are taken from the words.
   * Where a user chose one of them, add a word of your own, so that the name is never a keyword or a global.
   */
  name(...words: string[]): string {
    const parts = words.flatMap((word) => word.slice(0, 40).match(/[a-z]+/gi) ?? []);
    const name = parts.map((part, index) => (index === 0 ? part : part[0]!.toUpperCase() + part.slice(1))).join('');
    const uses = (this.#uses.get(name) ?? 0) + 1;
    this.#uses.set(name, uses);
    return uses === 1 ? name : `${name}${uses}`;
  }

  /** The expression for a value: an escaped string, a finite number, or a reference that is named after the words. */
  readonly ref: Ref = (value, ...words) => {
    if (typeof value === 'string') return JSON.stringify(value);
    if (Number.isFinite(value)) return String(value);
    const index = this.#references.size;
    return cached(this.#references, value, () => (index < MAX_NAMED ? this.name(...words) : `references[${index}]`));
  };

  /**
   * Moves rare statements into a helper function, and gives its name. V8 optimises a short function sooner, and may
   * inline it into its caller.
   */
  helper(words: readonly string[], parameters: readonly string[], body: string): string {
    const name = this.name(...words);
    this.#helpers.push(`function ${name}(${parameters.join(', ')}) {\n${body}\n}`);
    return name;
  }

  /** Makes the function whose source is given. */
  finish<F>(source: string): F {
    // Parameters are read with less bytecode than constants are.
    const names = [...this.#references.values()].slice(0, MAX_NAMED);
    const values = [...this.#references.keys()];
    const body = indented(["'use strict';", `return ${source};`, ...this.#helpers].join('\n'));
    // oxlint-disable-next-line typescript/no-implied-eval -- generating code is this file's job
    const make = new Function('references', ...names, body) as (...values: unknown[]) => F;
    return make(values, ...values.slice(0, MAX_NAMED));
  }
}
