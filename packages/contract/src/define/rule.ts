import { demand, type MembersOf } from '../../../core/src/index.ts';
import { definitionOf, descriptionOfDefinition, type ContractType } from './definition.ts';
import { ruleKey } from './key-pattern.ts';
import { revision } from './revision.ts';
import { checksOf, type Clause } from './rule-checks.ts';
import type { Rule, Surroundings, WholeRule } from './rule-types.ts';
import { declareRule } from './rules-of-class.ts';

/** Shows a mistake at once. A lazy type may name a constant that is not defined yet, and is looked at on first use. */
function checkNow(check: () => unknown): void {
  try {
    check();
  } catch (error) {
    if (!(error instanceof ReferenceError)) throw error;
  }
}

/** Every rule while it is declared. */
export class RuntimeRule implements MembersOf<Rule<Surroundings, string, never, never> & WholeRule<Surroundings>> {
  readonly #owner: ContractType;
  readonly #keys: readonly string[];
  readonly #clauses: Clause[] = [];

  constructor(owner: ContractType, given: unknown) {
    const keys: unknown[] = [given].flat();
    demand(
      keys.every((key) => typeof key === 'string'),
      "rule() takes a key or a list of keys, as in rule('address.city', check) or rule(['end', 'start'], check).",
    );
    const schema = descriptionOfDefinition(definitionOf(owner));
    checkNow(() => keys.map((key) => ruleKey(schema, key)));
    this.#owner = owner;
    this.#keys = keys;
    declareRule({ owner, keys, clauses: this.#clauses });
  }

  ifPresent(): this {
    return this.#add('ifPresent');
  }

  ifValid(): this {
    return this.#add('ifValid');
  }

  validate(check: unknown, ...args: unknown[]): this {
    return this.#add({ check, args, over: 'value' });
  }

  each(check: unknown, ...args: unknown[]): this {
    demand(this.#keys.length > 0, "each() needs the key of an array, as in rule('items').each(check).");
    return this.#add({ check, args, over: 'each' });
  }

  all(check: unknown, ...args: unknown[]): this {
    demand(this.#keys.length > 0, "all() needs the key of the members, as in rule('items.*.sku').all(check).");
    return this.#add({ check, args, over: 'all' });
  }

  #add(clause: Clause): this {
    checkNow(() =>
      checksOf({ declaration: { owner: this.#owner, keys: this.#keys, clauses: [clause] } }, definitionOf(this.#owner)),
    );
    this.#clauses.push(clause);
    revision.number++;
    return this;
  }
}
