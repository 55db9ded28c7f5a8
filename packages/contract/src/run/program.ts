import { NONE, cached } from '../../../core/src/index.ts';
import {
  SchemaRunner,
  compileSettings,
  compileWhenHot,
  findNestedContracts,
  type CompileMode,
} from '../../../schema/src/index.ts';
import {
  definitionOf,
  descriptionOfClass,
  descriptionOfDefinition,
  type ContractDefinition,
  type ContractType,
} from '../define/definition.ts';
import { revision } from '../define/revision.ts';
import type { RuleCheck } from '../define/rule-checks.ts';
import { checksOfClass, classesIncludedIn } from '../define/rules-of-class.ts';
import type { ReadyCheck } from './call-state.ts';
import { compileCheck } from './compile-check.ts';
import { runCheck } from './run-check.ts';

function makeReady(check: RuleCheck): ReadyCheck {
  const closure: ReadyCheck['step'] = (mount, list) => runCheck(check, mount, list);
  const ready: ReadyCheck = { step: closure };
  compileWhenHot(ready, closure, () => compileCheck(check) ?? closure);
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
