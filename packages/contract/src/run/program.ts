import { cached } from '../../../core/src/index.ts';
import { Root, compileWhenHot, compiler, findAttachments, type CompileMode } from '../../../schema/src/index.ts';
import { definitionOf, lineageOf, schemaOf, type ContractType, type Definition } from '../define/definition.ts';
import { revision } from '../define/revision.ts';
import { stepsOf, type Step } from '../define/rule-checks.ts';
import { rulesOf } from '../define/rule.ts';
import { loopOver, unroll, type SiteRunner } from './run-sync.ts';

/** The rules of a class, ready to run. */
export interface Rules {
  /** The inherited steps, and then the class's own. */
  readonly steps: readonly Step[];
  /** Runs them all, synchronously. */
  step: SiteRunner;
  readonly revision: number;
  readonly mode: CompileMode;
}

const programs = new WeakMap<ContractType, Program>();

/** What all instances of a class share, so that a new instance compiles nothing. */
export class Program {
  readonly definition: Definition;
  /** The contracts, and contract classes, mounted directly in this one. */
  readonly attachments: readonly object[];
  /** Where a call enters the schema. */
  readonly root: Root = new Root(() => schemaOf(this.#type));
  readonly #type: ContractType;
  #rules: Rules | undefined;

  private constructor(type: ContractType) {
    this.#type = type;
    this.definition = definitionOf(type);
    this.attachments = [...findAttachments(this.definition.schema, true)];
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
      .flatMap((rule) => stepsOf(rule, this.definition));
    const rules: Rules = { steps, step: loopOver(steps), revision: revision.number, mode: compiler.mode };
    compileWhenHot(rules, rules.step, () => unroll(steps));
    return (this.#rules = rules);
  }
}
