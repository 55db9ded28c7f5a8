// What a contract class is made of, apart from its rules. Each builder derives a new definition from its parent's.
import { demand, isPlain } from '../../../core/src/index.ts';
import {
  checkConfig,
  describe,
  extended,
  findAttachments,
  partial,
  reshape,
  toObjectDescription,
  type Mode,
  type ObjectDescription,
} from '../../../schema/src/index.ts';
import { checkMacro, type Macro } from './macros.ts';

/** The parts of a contract class. */
export interface Definition {
  /** The keys and the config. It has no mode until keys are declared. */
  readonly schema: ObjectDescription;
  readonly options: ObjectDescription;
  readonly macros: ReadonlyMap<string, Macro>;
  readonly partial: boolean;
}

/** A contract class. */
export type ContractType = abstract new (...args: never) => object;

const NO_KEYS: ObjectDescription = describe({ kind: 'object', keys: new Map(), config: {} });
const EMPTY: Definition = {
  schema: NO_KEYS,
  options: reshape(NO_KEYS, { mode: 'params' }),
  macros: new Map(),
  partial: false,
};

const definitions = new WeakMap<object, Definition>();

/** A class and its ancestors, the oldest first. */
export function lineageOf(type: ContractType): ContractType[] {
  const parent = Object.getPrototypeOf(type) as ContractType;
  return parent.prototype ? [...lineageOf(parent), type] : [type];
}

/** The definition that a class has or inherits. */
export function definitionOf(type: ContractType): Definition {
  return definitions.get(lineageOf(type).findLast((each) => definitions.has(each))!) ?? EMPTY;
}

/** The keys and config of a class that is called or mounted. */
export function schemaOf(type: ContractType): ObjectDescription {
  const { schema } = definitionOf(type);
  demand(
    schema.shape.mode,
    `${type.name} has no keys. Declare them, as in class SignUp extends ${type.name}.params({ … }) {}.`,
  );
  return schema;
}

/** A subclass with a changed definition. It goes by its parent's name in errors. */
export function derive(type: ContractType, change: (parent: Definition) => Partial<Definition>): ContractType {
  const parent = definitionOf(type);
  const derived = class extends (type as new () => object) {};
  definitions.set(derived, { ...parent, ...change(parent) });
  return Object.defineProperty(derived, 'name', { value: type.name });
}

/** Adds settings. */
export function withConfig({ schema }: Definition, config: unknown): Partial<Definition> {
  return { schema: reshape(schema, { config: { ...schema.shape.config, ...checkConfig(config) } }) };
}

/** Adds keys, or a schema with its config. The latest mode holds for the inherited keys too. */
export function withKeys({ schema }: Definition, mode: Mode, keys: unknown, config: unknown): Partial<Definition> {
  const more = toObjectDescription(keys, `${mode}()`);
  const all = reshape(extended(schema, more), {
    mode,
    config: { ...schema.shape.config, ...more.shape.config, ...checkConfig(config) },
  });
  findAttachments(all, false);
  return { schema: all };
}

/** Adds options. */
export function withOptions({ options }: Definition, keys: unknown): Partial<Definition> {
  const all = extended(options, toObjectDescription(keys, 'options()'));
  findAttachments(all, false, 'options (to inject one, use t.instance)');
  return { options: all };
}

/** Adds macros, or replaces those of the same name. */
export function withMacros({ macros }: Definition, more: unknown): Partial<Definition> {
  demand(isPlain(more), 'macros() takes functions by name, as in macros({ notBlank({ value, key }) { … } }).');
  return {
    macros: new Map([
      ...macros,
      ...Object.entries(more).map(([name, macro]) => [name, checkMacro(name, macro)] as const),
    ]),
  };
}

/** Makes the keys optional. */
export function withOptionalKeys({ schema }: Definition): Partial<Definition> {
  return { schema: partial(schema), partial: true };
}
