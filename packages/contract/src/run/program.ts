import { NONE, cached } from '../../../core/src/index.ts';
import {
  CodeWriter,
  SchemaRunner,
  compileSettings,
  compileWhenHot,
  faultOf,
  findNestedContracts,
  hintsOf,
  type CompileMode,
} from '../../../schema/src/index.ts';
import {
  definitionOf,
  descriptionOfClass,
  descriptionOfDefinition,
  type ContractDefinition,
  type ContractType,
} from '../define/definition.ts';
import type { Macro } from '../define/macros.ts';
import { revision } from '../define/revision.ts';
import type { RuleCheck } from '../define/rule-checks.ts';
import { checksOfClass, classesIncludedIn } from '../define/rules-of-class.ts';
import type { CheckRun, ReadyCheck } from './call-state.ts';
import { contextOf, contextOfAll } from './context.ts';
import { addFailure } from './rule-failures.ts';

/** Runs predicates as a check. As in a schema, they leave an absent or null value alone, except for `filled`. */
function runPredicates(run: CheckRun, value: unknown): void {
  const { predicates } = run.check;
  for (let index = 0; index < predicates.length; index++) {
    const predicate = predicates[index]!;
    if ((value === undefined || value === null) && (predicate.name !== 'filled' || predicate.custom)) continue;
    const fault = faultOf(predicate, value);
    if (fault) return addFailure(run, run.target.path, fault, { hints: hintsOf(predicates, index + 1) });
  }
}

let compiledCalls = 0;

/** The closure below, written out for one rule. With a call site of its own, V8 can inline the rule. */
function compileCall(ruleFunction: Macro): ReadyCheck['step'] {
  const code = new CodeWriter();
  // V8 shares what it learns among functions with the same source, so each gets a number.
  return code.finish(`function callRule${++compiledCalls}(run, value) {
    return ${code.ref(ruleFunction, 'ruleFunction')}(${code.ref(contextOf, 'contextOf')}(run, value));
  }`);
}

function makeReady(check: RuleCheck): ReadyCheck {
  const { ruleFunction } = check;
  const ready: ReadyCheck = { check, step: runPredicates };
  if (ruleFunction && check.takesAll) ready.step = (run, value) => ruleFunction(contextOfAll(run, value));
  else if (ruleFunction) {
    const closure: ReadyCheck['step'] = (run, value) => ruleFunction(contextOf(run, value));
    compileWhenHot(ready, closure, () => compileCall(ruleFunction));
  }
  return ready;
}

const programs = new WeakMap<ContractType, Program>();

/** What all instances of a contract class share, so that a new instance compiles nothing. */
export class Program {
  readonly definition: ContractDefinition;
  /** The contracts, and contract classes, that stand directly in this one or are included in it. */
  readonly nestedContracts: readonly object[];
  readonly schema: SchemaRunner = new SchemaRunner(() => descriptionOfClass(this.#type));
  readonly #type: ContractType;
  #checks: readonly ReadyCheck[] = NONE;
  #revision = -1;
  #mode: CompileMode | undefined;

  private constructor(type: ContractType) {
    this.#type = type;
    this.definition = definitionOf(type);
    this.nestedContracts = [
      ...findNestedContracts(descriptionOfDefinition(this.definition), true),
      ...classesIncludedIn(type),
    ];
  }

  /** The program of a class. */
  static of(type: ContractType): Program {
    return cached(programs, type, () => new Program(type));
  }

  /** The checks of the inherited rules, and then those of the class's own, as they now stand. */
  get checks(): readonly ReadyCheck[] {
    return this.#revision === revision.number && this.#mode === compileSettings.mode ? this.#checks : this.#gather();
  }

  #gather(): readonly ReadyCheck[] {
    this.#checks = checksOfClass(this.#type).map(makeReady);
    this.#revision = revision.number;
    this.#mode = compileSettings.mode;
    return this.#checks;
  }
}
