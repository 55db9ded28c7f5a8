import { cached, demand, type MembersOf } from '../../../core/src/index.ts';
import { definitionOf, lineageOf, type ContractType } from './definition.ts';
import { ruleKey } from './key-pattern.ts';
import { revision } from './revision.ts';
import { checksOf, type Clause, type RuleCheck, type RuleDeclaration } from './rule-checks.ts';
import type { Rule, Surroundings, WholeRule } from './rule-types.ts';

const declared = new WeakMap<ContractType, RuleDeclaration[]>();

/** The checks of the rules that a class inherits, and then of its own. */
export function checksOfClass(type: ContractType): RuleCheck[] {
  const rules = lineageOf(type).flatMap((each) => declared.get(each) ?? []);
  return rules.flatMap((rule) => checksOf(rule, definitionOf(type)));
}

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
    const { schema } = definitionOf(owner);
    checkNow(() => keys.map((key) => ruleKey(schema, key)));
    this.#owner = owner;
    this.#keys = keys;
    cached(declared, owner, () => []).push({ owner, keys, clauses: this.#clauses });
  }

  ifPresent(): this {
    return this.#add('ifPresent');
  }

  ifValid(): this {
    return this.#add('ifValid');
  }

  validate(check: unknown, ...args: unknown[]): this {
    return this.#add({ check, args, each: false });
  }

  each(check: unknown, ...args: unknown[]): this {
    demand(this.#keys.length > 0, "each() needs the key of an array, as in rule('items').each(check).");
    return this.#add({ check, args, each: true });
  }

  #add(clause: Clause): this {
    checkNow(() => checksOf({ owner: this.#owner, keys: this.#keys, clauses: [clause] }, definitionOf(this.#owner)));
    this.#clauses.push(clause);
    revision.number++;
    return this;
  }
}
