// Finds values by path in what a schema gave, any part of which may be absent or invalid.
import { demand, isIndex, isObject, type Fields, type Path } from '../../../core/src/index.ts';

/** A member or a key's value. What every object inherits, such as `toString`, is none. */
export function childOf(parent: unknown, step: string | number): unknown {
  if (typeof parent !== 'object' || parent === null) return undefined;
  const value = (parent as Fields)[step];
  return (typeof value === 'function' || step === '__proto__') && !Object.hasOwn(parent, step) ? undefined : value;
}

/** The value at a path, or undefined. */
export function valueAt(values: unknown, path: Path): unknown {
  let value = values;
  for (let depth = 0; depth < path.length; depth++) value = childOf(value, path[depth]!);
  return value;
}

/** Reads a path that a rule gave. `from` is the value where it starts, which tells indexes from the keys of records. */
export function toPath(given: unknown, from: unknown): Path {
  if (Array.isArray(given) || typeof given === 'number') return [given as Path].flat();
  demand(typeof given === 'string', "Expected a path such as 'address.city' or ['items', 0].");
  if (given === '') return [];
  if (isObject(from) && Object.hasOwn(from, given)) return [given];
  let value = from;
  return given.split('.').map((name) => {
    const step = isIndex(name) && !isObject(value) ? Number(name) : name;
    value = childOf(value, step);
    return step;
  });
}
