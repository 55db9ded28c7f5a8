// Deriving one object type from another, for schemas and contracts alike.
import { demand, demandKnown } from '../../../core/src/index.ts';
import { inDependencyOrder } from '../model/dependencies.ts';
import type { KeyDescription, ObjectDescription, ObjectShape } from '../model/description.ts';
import { toOpenDescription } from './spec.ts';

/** The same object with a changed shape. */
export function reshape(description: ObjectDescription, changes: Partial<ObjectShape>): ObjectDescription {
  return { ...description, shape: { ...description.shape, ...changes } };
}

/** Reads keys or a schema, for a method that needs the keys themselves. */
export function toObjectDescription(spec: unknown, method: string): ObjectDescription {
  const description = toOpenDescription(spec);
  const { shape, after, nullable, fallback } = description;
  demand(
    !('contract' in shape && shape.contract),
    `${method} cannot take a contract, whose rules would be lost. Extend the contract instead, or add it with include().`,
  );
  demand(shape.kind === 'object', `${method} takes keys, such as { name: required.value(t.string) }, or a schema.`);
  demand(
    !(after ?? fallback ?? description.default) && !nullable,
    `${method} cannot take a type with after, maybe, default or fallback. Pass the schema without them.`,
  );
  return description as ObjectDescription;
}

/** Adds the keys, hooks and predicates of one object to another. A key of the same name is replaced in place. */
export function extended(base: ObjectDescription, more: ObjectDescription): ObjectDescription {
  const [first, second] = [base.before, more.before];
  return {
    ...reshape(base, { keys: new Map([...base.shape.keys, ...more.shape.keys]) }),
    before: first && second ? (value) => second(first(value)) : (first ?? second),
    filters: [...base.filters, ...more.filters],
    checks: [...base.checks, ...more.checks],
    meta: base.meta ?? more.meta,
  };
}

/** The same object with some of its keys, or with looser ones. */
export function withFewerKeys(
  description: ObjectDescription,
  keys: [string, KeyDescription][],
  method: string,
): ObjectDescription {
  demand(
    !description.checks.some((check) => check.custom),
    `${method} would leave the object's custom predicate without keys that it expects. Call constrained() afterwards.`,
  );
  const fewer = new Map(keys);
  inDependencyOrder(fewer);
  return reshape(description, { keys: fewer });
}

/** Keeps the named keys, or all the others. */
export function selected(description: ObjectDescription, names: readonly string[], keep: boolean): ObjectDescription {
  const keys = [...description.shape.keys];
  const method = keep ? 'pick' : 'omit';
  demand(
    names.every((name) => typeof name === 'string'),
    `${method}() takes the names themselves, as in ${method}('a', 'b').`,
  );
  demandKnown(Object.fromEntries(names.map((name) => [name, true])), [...description.shape.keys.keys()], 'key');
  return withFewerKeys(
    description,
    keys.filter(([name]) => names.includes(name) === keep),
    `${method}()`,
  );
}
