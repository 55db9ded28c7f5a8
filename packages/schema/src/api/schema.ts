import { checkConfig, type Mode } from '../model/config.ts';
import type { ObjectDescription } from '../model/description.ts';
import { findAttachments } from '../model/nested-contracts.ts';
import type { Keys } from '../typing/keys.ts';
import type { KeyedType, SchemaBuilders } from '../typing/schema.ts';
import { keyMapOf, type KeyMap } from './key-map.ts';
import { extended, partial, reshape, selected, toObjectDescription } from './object-shape.ts';
import { TypeValue } from './type.ts';

/** Every object type at run time. With a mode of its own, it is a schema. */
export class ObjectValue extends TypeValue {
  get #object(): ObjectDescription {
    return TypeValue.describe(this) as ObjectDescription;
  }

  get keyMap(): KeyMap {
    return keyMapOf(this.#object);
  }

  extend(more: unknown): ObjectValue {
    return objectType(extended(this.#object, toObjectDescription(more, 'extend()')));
  }

  pick(...names: string[]): ObjectValue {
    return new ObjectValue(selected(this.#object, names, true));
  }

  omit(...names: string[]): ObjectValue {
    return new ObjectValue(selected(this.#object, names, false));
  }

  partial(): ObjectValue {
    return new ObjectValue(partial(this.#object));
  }
}

function objectType(description: ObjectDescription): ObjectValue {
  if (description.shape.mode) findAttachments(description, false, 'a Schema');
  return new ObjectValue(description);
}

const builder = (mode: Mode) => (keys: unknown, config?: unknown) => {
  const description = toObjectDescription(keys, `Schema.${mode}()`);
  return objectType(reshape(description, { mode, config: { ...description.shape.config, ...checkConfig(config) } }));
};

/** An object type with its mode and config pinned. It goes wherever a type goes, and keeps both. */
export type Schema<K extends Keys = Keys, M extends Mode = Mode> = KeyedType<K, M>;

/** Makes schemas. The three builders differ only in what they coerce. */
export const Schema = Object.freeze({
  params: builder('params'),
  json: builder('json'),
  strict: builder('strict'),
}) as unknown as SchemaBuilders;
