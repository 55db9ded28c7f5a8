import { cached } from '../../i18n/src/index.ts';
import { Root, findAttachments } from '../../schema/src/index.ts';
import { definitionOf, lineageOf, schemaOf, type ContractType, type Definition } from './definition.ts';
import { revision } from './revision.ts';
import { rulesOf } from './rule.ts';
import { stepsOf, type Step } from './steps.ts';

const programs = new WeakMap<ContractType, Program>();

/** What all instances of a class share, so that a new instance compiles nothing. */
export class Program {
  readonly definition: Definition;
  /** The contracts, and contract classes, mounted directly in this one. */
  readonly attachments: readonly object[];
  readonly #type: ContractType;
  #root: Root | undefined;
  #steps: readonly Step[] = [];
  #revision = -1;

  private constructor(type: ContractType) {
    this.#type = type;
    this.definition = definitionOf(type);
    this.attachments = [...findAttachments(this.definition.schema, true)];
  }

  /** The program of a class. */
  static of(type: ContractType): Program {
    return cached(programs, type, () => new Program(type));
  }

  /** Where a call enters the schema. */
  get root(): Root {
    return (this.#root ??= new Root(schemaOf(this.#type)));
  }

  /** The inherited steps, and then the class's own. */
  get steps(): readonly Step[] {
    return this.#revision === revision.number ? this.#steps : this.#gather();
  }

  #gather(): readonly Step[] {
    this.#steps = lineageOf(this.#type)
      .flatMap(rulesOf)
      .flatMap((rule) => stepsOf(rule, this.definition));
    this.#revision = revision.number;
    return this.#steps;
  }
}
