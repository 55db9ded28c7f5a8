import { cached, demand, type Reason } from '../../../core/src/index.ts';
import { checkConfig, type Mode } from '../model/config.ts';
import { describe, type Description, type Leaf, type Shape } from '../model/description.ts';
import { findAttachments } from '../model/nested-contracts.ts';
import { synchronous } from '../predicates/custom.ts';
import type { Types } from '../typing/t.ts';
import { enumLeaf } from '../values/enum.ts';
import { scalars } from '../values/scalars.ts';
import { ObjectValue } from './schema.ts';
import { toDescription } from './spec.ts';
import { TypeValue } from './type.ts';
import { variantShape } from './variant.ts';

const typeOf = (shape: Shape): TypeValue => new TypeValue(describe(shape));
const leafType = (leaf: Leaf): TypeValue => typeOf({ kind: 'leaf', leaf });

const family = (mode?: Mode | 'coercible'): object =>
  Object.freeze(Object.fromEntries(scalars.map((leaf) => [leaf.name, typeOf({ kind: 'leaf', leaf, mode })])));

const opaque = (reason: Reason, is: Leaf['is']): TypeValue =>
  leafType({ name: reason.code, family: 'unknown', reason, is, custom: true });

function union(kind: 'either' | 'exactlyOne', specs: unknown[]): TypeValue {
  demand(
    specs.length > 0 && !specs.some(Array.isArray),
    `t.${kind} takes the types to choose from, as in t.${kind}(t.string, t.integer).`,
  );
  const description = describe({ kind, branches: specs.map(toDescription) });
  findAttachments(description, false);
  return new TypeValue(description);
}

// By function, so that `t.lazy(node)` inside `function node()` comes back to the same type.
const lazyShapes = new WeakMap<object, Shape>();

/** The types. Scalars follow the mode of the schema that they stand in, and are strict on their own. */
export const t = Object.freeze({
  ...family(),
  strict: family('strict'),
  params: family('params'),
  json: family('json'),
  coercible: family('coercible'),

  array: (member: unknown) => typeOf({ kind: 'array', member: toDescription(member) }),
  tuple: (...members: unknown[]) => typeOf({ kind: 'tuple', members: members.map(toDescription) }),
  record(key: unknown, value: unknown) {
    demand(value, 't.record takes the types of the keys and of the values, as in t.record(t.string, t.integer).');
    return typeOf({ kind: 'record', key: toDescription(key), value: toDescription(value) });
  },
  object(keys: unknown, config?: unknown) {
    const description = toDescription(keys);
    const { shape } = description;
    demand(shape.kind === 'object', 't.object takes keys, a schema or a contract.');
    const configured = { ...description, shape: { ...shape, config: { ...shape.config, ...checkConfig(config) } } };
    return shape.attachment || description.struct ? new TypeValue(configured) : new ObjectValue(configured);
  },

  literal: (value: unknown) => leafType(enumLeaf([[value]])),
  enum: (...values: unknown[]) => leafType(enumLeaf(values)),

  instance(type: unknown) {
    demand(typeof type === 'function', 't.instance takes a class, as in t.instance(URL).');
    return opaque({ code: 'instance', tokens: { name: type.name } }, (value) => value instanceof type);
  },
  interface(...list: unknown[]) {
    demand(
      list.length > 0 && list.every((name) => typeof name === 'string'),
      "t.interface takes method names, as in t.interface('call').",
    );
    const hasAll = (value: unknown): boolean =>
      value !== null && list.every((name) => typeof (value as Record<string, unknown>)[name] === 'function');
    return opaque({ code: 'interface', tokens: { list } }, hasAll);
  },
  custom(guard: unknown = () => true) {
    demand(typeof guard === 'function', 't.custom takes a function that tells whether a value is of the type.');
    return opaque({ code: 'custom' }, synchronous(guard as Leaf['is'], 'The guard of t.custom'));
  },

  either: (...branches: unknown[]) => union('either', branches),
  exactlyOne: (...branches: unknown[]) => union('exactlyOne', branches),
  variant: (tag: unknown, branches: unknown) => typeOf(variantShape(tag, branches)),
  lazy(get: unknown) {
    demand(typeof get === 'function', 't.lazy takes a function that returns a type, as in t.lazy(() => node).');
    let resolved: Description | undefined;
    return typeOf(
      cached(lazyShapes, get, () => ({ kind: 'lazy', resolve: () => (resolved ??= toDescription(get())) })),
    );
  },
}) as unknown as Types;
