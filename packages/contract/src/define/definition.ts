// What a contract class is made of, apart from its rules. Each builder derives a new definition from its parent's.
import { demand, isPlain } from '../../../core/src/index.ts';
import {
  checkConfig,
  childrenOf,
  demandTimeZones,
  describe,
  extended,
  findNestedContracts,
  inDependencyOrder,
  partial,
  reshape,
  selected,
  toObjectDescription,
  variantShape,
  type Description,
  type Mode,
  type ObjectDescription,
  type PartialOfContract,
  type VariantShape,
} from '../../../schema/src/index.ts';
import { checkMacro, type Macro } from './macros.ts';

/** The parts of a contract class. */
export interface ContractDefinition {
  /** The keys and the config. It has no mode until keys are declared. */
  readonly schema: ObjectDescription;
  /** Set in place of keys, if the whole input is one of several contracts. */
  readonly variant: VariantShape | undefined;
  readonly options: ObjectDescription;
  readonly macros: ReadonlyMap<string, Macro>;
  readonly partial: boolean;
  /** What the builder that made this very class did to the rules so far. It is not inherited. */
  readonly ruleChange: RuleChange | undefined;
}

/** Brings in the rules of another class, or takes away those on some keys. */
export type RuleChange = { readonly included: ContractType } | { readonly removedKeys: readonly string[] };

/** A contract class. */
export type ContractType = abstract new (...args: never) => object;

const NO_KEYS: ObjectDescription = describe({ kind: 'object', keys: new Map(), config: {} });
const EMPTY: ContractDefinition = {
  schema: NO_KEYS,
  options: reshape(NO_KEYS, { mode: 'params' }),
  macros: new Map(),
  partial: false,
  variant: undefined,
  ruleChange: undefined,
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

/** What a class itself did to the rules that it inherits. */
export function ruleChangeOf(type: ContractType): RuleChange | undefined {
  return definitions.get(type)?.ruleChange;
}

/** The input that a definition describes: its keys, or its variant. */
export function descriptionOfDefinition({ schema, variant }: ContractDefinition): Description {
  return variant ? describe({ ...variant, config: { ...variant.config, ...schema.shape.config } }) : schema;
}

/** The keys and config of a class that is called or nested. */
export function descriptionOfClass(type: ContractType): Description {
  const definition = definitionOf(type);
  demand(
    definition.schema.shape.mode ?? definition.variant,
    `${type.name} has no keys. Declare them, as in class SignUp extends ${type.name}.params({ … }) {}.`,
  );
  return descriptionOfDefinition(definition);
}

/** The keys of a definition, for a builder that cannot work on a variant. */
export function keysFor({ schema, variant }: ContractDefinition, builder: string): ObjectDescription {
  demand(
    !variant,
    `${builder} needs a contract with keys of its own, and this one is a variant. Use it on each branch.`,
  );
  return schema;
}

/** Refuses keys that cannot stand together in a contract. */
export function checkKeys(schema: ObjectDescription): ObjectDescription {
  inDependencyOrder(schema.shape.keys);
  findNestedContracts(schema, false);
  if (schema.shape.mode === 'form') demandTimeZones(schema);
  return schema;
}

/** A subclass with a changed definition. It goes by its parent's name in errors. */
export function derive(
  type: ContractType,
  change: (parent: ContractDefinition) => Partial<ContractDefinition>,
): ContractType {
  const parent = definitionOf(type);
  const derived = class extends (type as new () => object) {};
  definitions.set(derived, { ...parent, ruleChange: undefined, ...change(parent) });
  return Object.defineProperty(derived, 'name', { value: type.name });
}

/** Adds settings. */
export function withConfig({ schema }: ContractDefinition, config: unknown): Partial<ContractDefinition> {
  return { schema: reshape(schema, { config: { ...schema.shape.config, ...checkConfig(config) } }) };
}

/** Adds keys, or a schema with its config. The latest mode holds for the inherited keys too. */
export function withKeys(
  parent: ContractDefinition,
  mode: Mode,
  keys: unknown,
  config: unknown,
): Partial<ContractDefinition> {
  const schema = keysFor(parent, `${mode}()`);
  const more = toObjectDescription(keys, `${mode}()`);
  const all = { ...schema.shape.config, ...more.shape.config, ...checkConfig(config) };
  return { schema: checkKeys(reshape(extended(schema, more), { mode, config: all })) };
}

/** Adds options. */
export function withOptions({ options }: ContractDefinition, keys: unknown): Partial<ContractDefinition> {
  const all = extended(options, toObjectDescription(keys, 'options()'));
  findNestedContracts(all, false, 'options (to inject one, use t.instance)');
  return { options: all };
}

/** Adds macros, or replaces those of the same name. */
export function withMacros({ macros }: ContractDefinition, more: unknown): Partial<ContractDefinition> {
  demand(
    isPlain(more) || Object.prototype.toString.call(more) === '[object Module]',
    'macros() takes functions by name, as in macros({ notBlank({ value, key }) { … } }).',
  );
  return {
    macros: new Map([
      ...macros,
      // A bundler's namespace of a CommonJS module may list the module itself as its default.
      ...Object.entries(more as object)
        .filter(([name, macro]) => name !== 'default' || typeof macro === 'function')
        .map(([name, macro]) => [name, checkMacro(name, macro)] as const),
    ]),
  };
}

/** Makes the keys optional. */
export function withOptionalKeys(
  parent: ContractDefinition,
  deep: boolean,
  ofContract: PartialOfContract,
): Partial<ContractDefinition> {
  return { schema: partial(keysFor(parent, 'partial()'), deep, ofContract), partial: true };
}

/** Keeps the named keys, or all the others. */
export function withSelectedKeys(
  parent: ContractDefinition,
  names: readonly string[],
  keep: boolean,
): Partial<ContractDefinition> {
  const all = keysFor(parent, keep ? 'pick()' : 'omit()');
  const schema = selected(all, names, keep);
  return {
    schema,
    ruleChange: { removedKeys: [...all.shape.keys.keys()].filter((name) => !schema.shape.keys.has(name)) },
  };
}

/** Makes the whole input one of several contracts. */
export function withVariant(
  parent: ContractDefinition,
  tag: unknown,
  branches: unknown,
  options: unknown,
): Partial<ContractDefinition> {
  demand(
    keysFor(parent, 'variant()').shape.keys.size === 0,
    'variant() needs a base without keys. Put the keys that all branches share into a contract, and include() it in each.',
  );
  const variant = variantShape(tag, branches, options);
  const shapes = (variant.hasLazyTags ? [] : childrenOf(variant)).flatMap(({ shape }) =>
    shape.kind === 'object' ? shape : [],
  );
  const inherited = parent.schema.shape.mode;
  demand(
    inherited ?? shapes.every(({ mode }) => mode),
    'variant(): each branch must be a contract or a schema, as in Contract.json({ … }), so that its mode is known.',
  );
  // The tag is spelt, read and worded as the branches would, unless the base says otherwise.
  const [inputKeys, messages] = (['inputKeys', 'messages'] as const).map(
    (name) => shapes.find(({ config }) => config[name])?.config,
  );
  const mode = inherited ?? (shapes.length > 0 && shapes.every((shape) => shape.mode === 'form') ? 'form' : undefined);
  return {
    variant: {
      ...variant,
      mode,
      config: checkConfig({ inputKeys: inputKeys?.inputKeys, messages: messages?.messages }),
    },
  };
}
