import { DefinitionError, asPublic, demand, demandKnown, isThenable, type Tokens } from '../../../core/src/index.ts';
import type { PredicateCheck } from '../model/description.ts';
import type { Predicate } from './constraint.ts';

/** What `predicate` returns. */
export class CustomPredicate {
  readonly check: PredicateCheck;

  constructor(check: PredicateCheck) {
    this.check = check;
  }
}

/** Throws if a function of the user's has returned a promise, which a schema cannot wait for. */
export function refusePromise(returned: unknown, name: string): void {
  if (!isThenable(returned)) return;
  Promise.resolve(returned).catch(() => {});
  throw new DefinitionError(`${name} returned a promise. Put asynchronous checks in a contract's rule.`);
}

/** Guards a test of the user's against returning a promise, which would count as true. */
export function synchronous(test: (value: unknown) => unknown, name: string): (value: unknown) => boolean {
  return (value) => {
    const verdict = test(value);
    refusePromise(verdict, name);
    return Boolean(verdict);
  };
}

/**
 * Makes a predicate of your own, to pass beside the built-in ones. Its name is its message code;
 * `text` serves when no locale has that code.
 */
export function predicate<T>(
  name: string,
  test: (value: T) => boolean,
  message: { readonly text?: string; readonly tokens?: Tokens } = {},
): Predicate<T> {
  demand(
    typeof name === 'string' && name && typeof test === 'function',
    "predicate() takes a name and a function, as in predicate('notBlank', (text) => text.trim() !== '').",
  );
  demandKnown(message, ['text', 'tokens'], `option of the predicate "${name}":`);
  const check: PredicateCheck = {
    name,
    argument: true,
    reason: { code: name, text: message.text, tokens: Object.freeze({ ...message.tokens }) },
    custom: true,
    test: synchronous(test as (value: unknown) => unknown, `The predicate "${name}"`),
  };
  return asPublic<Predicate<T>>(new CustomPredicate(check));
}
