import { cached } from '../../../core/src/index.ts';
import {
  SchemaRunner,
  compileWhenHot,
  compiler,
  findNestedContracts,
  type CompileMode,
} from '../../../schema/src/index.ts';
import {
  definitionOf,
  descriptionOfClass,
  lineageOf,
  type ContractDefinition,
  type ContractType,
} from '../define/definition.ts';
import { revision } from '../define/revision.ts';
import { checksOf, type RuleCheck } from '../define/rule-checks.ts';
import { rulesOf } from '../define/rule.ts';
import { loopOver, unroll, type SiteRunner } from './run-sync.ts';

/** The rules of a class, ready to run. */
export interface Rules {
  /** The inherited steps, and then the class's own. */
  readonly steps: readonly RuleCheck[];
  /** Runs them all, synchronously. */
  step: SiteRunner;
  readonly revision: number;
  readonly mode: CompileMode;
}

const programs = new WeakMap<ContractType, Program>();

/** What all instances of a class share, so that a new instance compiles nothing. */
export class Program {
  readonly definition: ContractDefinition;
  /** The contracts, and contract classes, mounted directly in this one. */
  readonly nestedContracts: readonly object[];
  /** Where a call enters the schema. */
  readonly root: SchemaRunner = new SchemaRunner(() => descriptionOfClass(this.#type));
  readonly #type: ContractType;
  #rules: Rules | undefined;

  private constructor(type: ContractType) {
    this.#type = type;
    this.definition = definitionOf(type);
    this.nestedContracts = [...findNestedContracts(this.definition.schema, true)];
  }

  /** The program of a class. */
  static of(type: ContractType): Program {
    return cached(programs, type, () => new Program(type));
  }

  /** The rules as they now stand. */
  get rules(): Rules {
    const rules = this.#rules;
    return rules?.revision === revision.number && rules.mode === compiler.mode ? rules : this.#gather();
  }

  #gather(): Rules {
    const steps = lineageOf(this.#type)
      .flatMap(rulesOf)
      .flatMap((rule) => checksOf(rule, this.definition));
    const rules: Rules = { steps, step: loopOver(steps), revision: revision.number, mode: compiler.mode };
    compileWhenHot(rules, rules.step, () => unroll(steps));
    return (this.#rules = rules);
  }
}
