// Types with `meta({ id })`. A key that uses one may add to it, so the type is remembered as it was when it got its id.
import { cached } from '../../../core/src/index.ts';
import type { Description, Meta, Shape } from './description.ts';

/** By the annotations of each type that was made from them. */
const originals = new WeakMap<Meta, Description>();
const reshaped = new WeakMap<Description, WeakMap<Shape, Description>>();

/** The id in a type's annotations. */
export function idOf({ meta }: Description): string | undefined {
  return typeof meta?.id === 'string' && meta.id !== '' ? meta.id : undefined;
}

/** Notes that annotating `before` has made `after`, and returns that. */
export function trackId(before: Description, after: Description, added: Meta): Description {
  const original = 'id' in added ? idOf(after) && after : before.meta && originals.get(before.meta);
  if (original) originals.set(after.meta!, original);
  return after;
}

/** Whether two objects have the same keys. The first key may be new, because a variant puts its tag there. */
function hasKeysOf(shape: Shape, original: Shape): boolean {
  if (shape.kind !== 'object' || original.kind !== 'object') return false;
  return (
    [...original.keys.keys()].every((name) => shape.keys.has(name)) &&
    [...shape.keys].every(([name, { type, required }], index) => {
      const key = original.keys.get(name);
      return key ? key.type === type && key.required === required : index === 0;
    })
  );
}

/** The type with an id that a type is, or adds to. What `extend`, `pick` or `partial` has made of one is another type. */
export function namedTypeOf({ meta, shape }: Description): Description | undefined {
  const original = meta && originals.get(meta);
  if (!original || original.shape === shape) return original;
  if (!hasKeysOf(shape, original.shape)) return undefined;
  const byShape = cached(reshaped, original, () => new WeakMap<Shape, Description>());
  return cached(byShape, shape, () => ({ ...original, shape }));
}

/** What a type adds to the named type that it was made from. */
export function additionsTo(named: Description, description: Description): Description {
  const meta = Object.entries(description.meta ?? {}).filter(([name, value]) => named.meta?.[name] !== value);
  return {
    ...description,
    before: named.before ? undefined : description.before,
    after: named.after ? undefined : description.after,
    fallback: named.fallback ? undefined : description.fallback,
    nullable: description.nullable && !named.nullable,
    checks: description.checks.filter((check) => !named.checks.includes(check)),
    meta: Object.fromEntries(meta),
  };
}
