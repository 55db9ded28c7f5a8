import { DefinitionError, asPublic, type MembersOf } from '../../../core/src/index.ts';
import { demandTimeZones } from '../forms/time-zones.ts';
import { checkConfig, type Config, type Mode } from '../model/config.ts';
import { inDependencyOrder } from '../model/dependencies.ts';
import type { ObjectDescription } from '../model/description.ts';
import { findNestedContracts } from '../model/nested-contracts.ts';
import type { Coercible, Flat, KeysOfPartial, Merge, ObjectOf, OutputOfKeys } from './infer.ts';
import { keyMapOf, type KeyMap } from './key-map.ts';
import type { Keys } from './key-types.ts';
import { extended, reshape, selected, toObjectDescription } from './object-shape.ts';
import { isDeep, partial, type PartialOptions } from './partial.ts';
import type { StandardInput } from './standard.ts';
import { RuntimeType, type Type } from './type.ts';

/** The values of some keys. */
export type ValuesOf<K extends Keys> = ObjectOf<K, '~value', 'optional'>;

/** The input of some keys in a mode. */
export type InputOf<K extends Keys, M extends Mode | undefined> = Coercible<
  ObjectOf<K, '~given', 'optional' | 'defaulted'>,
  M
>;

/** A schema or a `t.object`, where only its keys matter. */
export interface HasKeys<K extends Keys, M extends Mode | undefined = Mode | undefined> {
  readonly '~keys': K;
  readonly '~mode': M;
}

/** After a `before` hook, the input may still be anything. */
type WithOtherKeys<K extends Keys, M extends Mode | undefined, In> = unknown extends In
  ? KeyedType<K, M, unknown>
  : KeyedType<K, M>;

/** An object type with declared keys: a schema, or a `t.object`, which has no mode of its own. */
export interface KeyedType<K extends Keys, M extends Mode | undefined, In = InputOf<K, M>, Out = OutputOfKeys<K>>
  extends Type<Out, In, ValuesOf<K>, false, StandardInput<In, M>, ObjectOf<K, '~raw', 'optional'>>, HasKeys<K, M> {
  /** The keys that are let through. */
  readonly keyMap: KeyMap;
  /** Adds keys, or replaces those of the same name. Like every derived schema, it keeps this one's mode and config. */
  extend<More extends Keys>(keys: More | HasKeys<More>): WithOtherKeys<Merge<K, More>, M, In>;
  /** Keeps only these keys. */
  pick<N extends keyof K & string>(...names: N[]): WithOtherKeys<Flat<Pick<K, N>>, M, In>;
  /** Keeps all keys but these. */
  omit<N extends keyof K & string>(...names: N[]): WithOtherKeys<Flat<Omit<K, N>>, M, In>;
  /** Makes the top-level keys optional, and turns their defaults off. With `deep`, those of nested objects too. */
  partial<const Deep extends boolean = false>(
    options?: PartialOptions<Deep>,
  ): WithOtherKeys<KeysOfPartial<K, Deep>, M, In>;
  /** Changes the raw input ahead of all else. A form has been decoded by then. */
  before(hook: (input: unknown) => unknown): KeyedType<K, M, unknown, Out>;
}

/** The builders of `Schema`. */
export interface SchemaBuilders {
  /** A schema for what people type, in their own language and time zone. It takes `FormData` and `URLSearchParams`. */
  form<K extends Keys>(keys: K | HasKeys<K>, config?: Config): KeyedType<K, 'form'>;
  /** A schema for the text that programs send: it coerces text, and takes `FormData` and `URLSearchParams`. */
  params<K extends Keys>(keys: K | HasKeys<K>, config?: Config): KeyedType<K, 'params'>;
  /** A schema for parsed JSON: it coerces only to what JSON cannot hold, such as dates. */
  json<K extends Keys>(keys: K | HasKeys<K>, config?: Config): KeyedType<K, 'json'>;
  /** A schema that coerces nothing. */
  strict<K extends Keys>(keys: K | HasKeys<K>, config?: Config): KeyedType<K, 'strict'>;
}

/** Every object type at run time. With a mode of its own, it is a schema. */
export class RuntimeObjectType extends RuntimeType implements MembersOf<Schema> {
  get #object(): ObjectDescription {
    return RuntimeType.describe(this) as ObjectDescription;
  }

  get keyMap(): KeyMap {
    return keyMapOf(this.#object);
  }

  extend(more: unknown): RuntimeObjectType {
    return objectType(extended(this.#object, toObjectDescription(more, 'extend()')));
  }

  pick(...names: string[]): RuntimeObjectType {
    return new RuntimeObjectType(selected(this.#object, names, true));
  }

  omit(...names: string[]): RuntimeObjectType {
    return new RuntimeObjectType(selected(this.#object, names, false));
  }

  partial(options?: unknown): RuntimeObjectType {
    const refuse = (): never => {
      throw new DefinitionError(
        'partial({ deep: true }) cannot reach a contract from here. Call it on the contract around this object.',
      );
    };
    return new RuntimeObjectType(partial(this.#object, isDeep(options), refuse));
  }
}

function objectType(description: ObjectDescription): RuntimeObjectType {
  inDependencyOrder(description.shape.keys);
  if (description.shape.mode) findNestedContracts(description, false, 'a Schema');
  if (description.shape.mode === 'form') demandTimeZones(description);
  return new RuntimeObjectType(description);
}

const builder = (mode: Mode) => (keys: unknown, config?: unknown) => {
  const description = toObjectDescription(keys, `Schema.${mode}()`);
  return objectType(reshape(description, { mode, config: { ...description.shape.config, ...checkConfig(config) } }));
};

/** An object type with its mode and config pinned. It goes wherever a type goes, and keeps both. */
export type Schema<K extends Keys = Keys, M extends Mode = Mode> = KeyedType<K, M>;

/** Makes schemas. The builders differ only in what they coerce. */
export const Schema: SchemaBuilders = asPublic<SchemaBuilders>(
  Object.freeze({ form: builder('form'), params: builder('params'), json: builder('json'), strict: builder('strict') }),
);
