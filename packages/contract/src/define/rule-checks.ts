// Turns a declared rule into steps, one for each of its checks, for the class that is to run it.
import { DefinitionError, isPlain, show, type Path } from '../../../core/src/index.ts';
import {
  ANY_VALUE,
  CustomPredicate,
  expand,
  faultOf,
  hintsOf,
  isPredicateName,
  subjectOf,
  toChecks,
  type TypesAtPath,
} from '../../../schema/src/index.ts';
import type { Evaluator } from '../run/evaluator.ts';
import { definitionOf, type ContractDefinition, type ContractType } from './definition.ts';
import { EVERY, descend, dottedPattern, ruleKey, type KeyPattern } from './key-pattern.ts';
import { macrosWith, type Macro } from './macros.ts';
import type { RuleContext } from './rule-context.ts';

/** One call in a rule's chain. */
export type Clause =
  | 'ifPresent'
  | 'ifValid'
  | { readonly check: unknown; readonly args: readonly unknown[]; readonly each: boolean };

/** A rule as it was written. */
export interface RuleDeclaration {
  readonly owner: ContractType;
  readonly keys: readonly string[];
  readonly clauses: readonly Clause[];
}

/** One value that a step checks. Its paths start at the contract. */
export interface RuleTarget {
  readonly path: Path;
  readonly keys: readonly string[];
  readonly index: number | undefined;
}

/** One check of a rule, ready to run. */
export interface RuleCheck {
  /** Names the rule in errors. */
  readonly name: string;
  readonly patterns: readonly KeyPattern[];
  /** The only target, unless the first key has wildcards. */
  readonly target: RuleTarget | undefined;
  /** Whether anything but a failure of the schema can keep it from running. */
  readonly conditional: boolean;
  readonly ifPresent: boolean;
  readonly ifValid: boolean;
  /** In a partial contract, what must have been sent: the rule's keys, or all that a rule without keys relies on. */
  readonly sent: readonly KeyPattern[];
  readonly check: Macro | undefined;
  readonly predicates: ((context: RuleContext, evaluator: Evaluator) => void) | undefined;
}

/** Predicates as a check. As in a schema, they leave an absent or null value alone. */
function predicateCheck(predicates: readonly unknown[], types: TypesAtPath): RuleCheck['predicates'] {
  const candidates = expand(types);
  const isKnown = candidates.length === 1 && ![...types, ...candidates].some(({ description }) => description.after);
  const checks = toChecks(predicates, isKnown ? subjectOf(candidates[0]!.description.shape) : ANY_VALUE);
  return ({ value, path }, evaluator) => {
    if (value === undefined || value === null) return;
    for (const [index, check] of checks.entries()) {
      const fault = faultOf(check, value);
      if (fault) return evaluator.fail(path, fault, hintsOf(checks, index + 1));
    }
  };
}

function checkOf(
  given: unknown,
  args: readonly unknown[],
  types: TypesAtPath,
  { macros }: ContractDefinition,
): Pick<RuleCheck, 'check' | 'predicates'> {
  const known = macrosWith(macros);
  const macro = typeof given === 'function' ? (given as Macro) : known.get(given as string);
  if (macro) return { check: args.length === 0 ? macro : (context) => macro(context, ...args), predicates: undefined };

  if (typeof given === 'string' && !isPredicateName(given)) {
    const cure = `Extend what macros() returns, call registerMacro(), or use a predicate or one of: ${[...known.keys()].join(', ')}.`;
    throw new DefinitionError(`There is no macro "${given}". ${cure}`);
  }
  if (typeof given !== 'string' && !isPlain(given) && !(given instanceof CustomPredicate)) {
    throw new DefinitionError(`Expected a function, the name of a macro, or predicates, not ${show(given)}.`);
  }
  const predicates = typeof given === 'string' ? [{ [given]: args.length > 0 ? args[0] : true }] : [given, ...args];
  return { check: undefined, predicates: predicateCheck(predicates, types) };
}

/** The steps of a rule in a class that has or inherits it. Macros are that class's, so a subclass can replace one. */
export function checksOf({ owner, keys, clauses }: RuleDeclaration, definition: ContractDefinition): RuleCheck[] {
  const { schema } = definitionOf(owner);
  const name = keys.length > 0 ? `Rule on "${keys[0]}"` : 'Rule without keys';
  const named = keys.map((key) => ruleKey(schema, key));
  const promised = [...schema.shape.keys].filter(([, key]) => key.required || key.type.default).map(([key]) => [key]);
  const trailing = clauses.slice(clauses.findLastIndex((clause) => typeof clause !== 'string') + 1);

  return clauses.flatMap((clause, position) => {
    if (typeof clause === 'string') return [];
    // A condition holds for the checks after it. At the end of the chain, it holds for them all.
    const conditions = [...clauses.slice(0, position), ...trailing];
    const ifPresent = conditions.includes('ifPresent');
    const ifValid = conditions.includes('ifValid');
    const first = clause.each ? descend(named[0]!, ['*'], keys[0]!) : named[0];
    const patterns = first ? [first, ...named.slice(1)].map(({ pattern }) => pattern) : [];
    const path = Object.freeze(first?.pattern ?? []);
    try {
      return {
        name,
        patterns,
        target: path.includes(EVERY)
          ? undefined
          : { path: path as Path, keys: Object.freeze(patterns.map(dottedPattern)), index: undefined },
        conditional: ifPresent || ifValid || definition.partial,
        ifPresent,
        ifValid,
        sent: !definition.partial ? [] : first || !ifValid ? patterns : promised,
        ...checkOf(clause.check, clause.args, first?.types ?? [], definition),
      };
    } catch (error) {
      throw error instanceof DefinitionError ? new DefinitionError(`${name}: ${error.message}`) : error;
    }
  });
}
