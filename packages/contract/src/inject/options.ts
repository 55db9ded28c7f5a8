// Reads and checks the options that are injected into a contract.
import { DefinitionError, cached, dotted, own, put, type Fields } from '../../../core/src/index.ts';
import {
  ANYTHING,
  SchemaRunner,
  reshape,
  type Description,
  type ObjectDescription,
} from '../../../schema/src/index.ts';

/** An option that has passed a type, and must not meet that type's hooks again. */
export interface CheckedOption {
  readonly type: Description;
  readonly value: unknown;
}

/** The checked options of a contract and of those around it, by name. */
export type InheritedOptions = ReadonlyMap<string, CheckedOption>;

/** For each declaration, by which of its keys are settled. */
const roots = new WeakMap<ObjectDescription, Map<string, SchemaRunner>>();

function readName(source: object, name: string): unknown {
  if (name in Object.prototype) return own(source as Fields, name);
  if (name in source || Object.hasOwn(source, name)) return (source as Fields)[name];
  try {
    return (source as Fields)[name];
  } catch {
    // A container's proxy may answer for names that it does not list, and throws for those that it lacks.
    return undefined;
  }
}

/** The declared options that a source has, under their own names or their aliases. No other name is read. */
export function readOptions({ shape }: ObjectDescription, source: unknown, owner: string): Fields {
  const given: Fields = {};
  if (source === undefined || shape.keys.size === 0) return given;
  if (Object(source) !== source)
    throw new DefinitionError(`${owner} takes an object of options: ${[...shape.keys.keys()].join(', ')}.`);
  for (const [name, { aliases }] of shape.keys) {
    let value = readName(source as object, name);
    for (let index = 0; value === undefined && index < aliases.length; index++)
      value = readName(source as object, aliases[index]!);
    if (value !== undefined) put(given, name, value);
  }
  return given;
}

/** Checks options and adds their defaults. `cure` says how a missing one can be supplied. */
export function checkOptions(
  declared: ObjectDescription,
  given: Fields,
  inherited: InheritedOptions | undefined,
  owner: string,
  cure: string,
): Fields {
  if (declared.shape.keys.size === 0) return Object.freeze(given);
  const keys = [...declared.shape.keys];
  const settled = keys.map(
    ([name, key]) => inherited?.get(name)?.type === key.type && inherited.get(name)!.value === own(given, name),
  );
  const root = cached(
    cached(roots, declared, () => new Map<string, SchemaRunner>()),
    settled.join(),
    () => {
      const unchecked = keys.map(
        ([name, key], index) => [name, settled[index] ? { ...key, type: ANYTHING } : key] as const,
      );
      return new SchemaRunner(() => reshape(declared, { keys: new Map(unchecked) }));
    },
  );
  const result = root.call(given);
  if (result.success) return Object.freeze(result.values as Fields);
  const problems = Array.from(result.errors(), ({ path, text }) => `the option "${dotted(path)}" ${text}`);
  throw new DefinitionError(`${owner}: ${problems.join('; ')}. ${cure}`);
}

/** The inherited options with a contract's own added. It is the same object if they change nothing. */
export function withOwnOptions(
  declared: ObjectDescription,
  options: Fields,
  outer: InheritedOptions | undefined,
): InheritedOptions {
  const changed = [...declared.shape.keys]
    .map(([name, { type }]) => [name, { type, value: own(options, name) }] as const)
    .filter(([name, { value }]) => value !== undefined && value !== outer?.get(name)?.value);
  return outer && changed.length === 0 ? outer : new Map([...(outer ?? []), ...changed]);
}
