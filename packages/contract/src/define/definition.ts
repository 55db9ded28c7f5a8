// What a contract class is made of, apart from its rules. Each builder derives a new definition from its parent's.
import { demand, isPlain } from '../../../core/src/index.ts';
import {
  checkConfig,
  demandTimeZones,
  describe,
  extended,
  findNestedContracts,
  partial,
  reshape,
  toObjectDescription,
  type Mode,
  type ObjectDescription,
} from '../../../schema/src/index.ts';
import { checkMacro, type Macro } from './macros.ts';

/** The parts of a contract class. */
export interface ContractDefinition {
  /** The keys and the config. It has no mode until keys are declared. */
  readonly schema: ObjectDescription;
  readonly options: ObjectDescription;
  readonly macros: ReadonlyMap<string, Macro>;
  readonly partial: boolean;
}

/** A contract class. */
export type ContractType = abstract new (...args: never) => object;

const NO_KEYS: ObjectDescription = describe({ kind: 'object', keys: new Map(), config: {} });
const EMPTY: ContractDefinition = {
  schema: NO_KEYS,
  options: reshape(NO_KEYS, { mode: 'params' }),
  macros: new Map(),
  partial: false,
};

const definitions = new WeakMap<object, ContractDefinition>();

/** A class and its ancestors, the oldest first. */
export function lineageOf(type: ContractType): ContractType[] {
  const parent = Object.getPrototypeOf(type) as ContractType;
  return parent.prototype ? [...lineageOf(parent), type] : [type];
}

/** The definition that a class has or inherits. */
export function definitionOf(type: ContractType): ContractDefinition {
  return definitions.get(lineageOf(type).findLast((each) => definitions.has(each))!) ?? EMPTY;
}

/** The keys and config of a class that is called or mounted. */
export function descriptionOfClass(type: ContractType): ObjectDescription {
  const { schema } = definitionOf(type);
  demand(
    schema.shape.mode,
    `${type.name} has no keys. Declare them, as in class SignUp extends ${type.name}.params({ … }) {}.`,
  );
  return schema;
}

/** A subclass with a changed definition. It goes by its parent's name in errors. */
export function derive(
  type: ContractType,
  change: (parent: ContractDefinition) => Partial<ContractDefinition>,
): ContractType {
  const parent = definitionOf(type);
  const derived = class extends (type as new () => object) {};
  definitions.set(derived, { ...parent, ...change(parent) });
  return Object.defineProperty(derived, 'name', { value: type.name });
}

/** Adds settings. */
export function withConfig({ schema }: ContractDefinition, config: unknown): Partial<ContractDefinition> {
  return { schema: reshape(schema, { config: { ...schema.shape.config, ...checkConfig(config) } }) };
}

/** Adds keys, or a schema with its config. The latest mode holds for the inherited keys too. */
export function withKeys(
  { schema }: ContractDefinition,
  mode: Mode,
  keys: unknown,
  config: unknown,
): Partial<ContractDefinition> {
  const more = toObjectDescription(keys, `${mode}()`);
  const all = reshape(extended(schema, more), {
    mode,
    config: { ...schema.shape.config, ...more.shape.config, ...checkConfig(config) },
  });
  findNestedContracts(all, false);
  if (mode === 'form') demandTimeZones(all);
  return { schema: all };
}

/** Adds options. */
export function withOptions({ options }: ContractDefinition, keys: unknown): Partial<ContractDefinition> {
  const all = extended(options, toObjectDescription(keys, 'options()'));
  findNestedContracts(all, false, 'options (to inject one, use t.instance)');
  return { options: all };
}

/** Adds macros, or replaces those of the same name. */
export function withMacros({ macros }: ContractDefinition, more: unknown): Partial<ContractDefinition> {
  demand(isPlain(more), 'macros() takes functions by name, as in macros({ notBlank({ value, key }) { … } }).');
  return {
    macros: new Map([
      ...macros,
      ...Object.entries(more).map(([name, macro]) => [name, checkMacro(name, macro)] as const),
    ]),
  };
}

/** Makes the keys optional. */
export function withOptionalKeys({ schema }: ContractDefinition): Partial<ContractDefinition> {
  return { schema: partial(schema), partial: true };
}
