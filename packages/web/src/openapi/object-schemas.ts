// A contract has one set of keys, where OpenAPI has parameters and a body. This file takes a draft schema apart by key.
import { isObject, own, type Fields } from '../../../core/src/index.ts';
import { Definition, uniqueNameOf, withReferences } from '../../../schema/src/index.ts';

const listAt = (schema: Fields, keyword: string): Fields[] => (schema[keyword] as Fields[] | undefined) ?? [];
const branchesIn = (schema: Fields): Fields[] => [...listAt(schema, 'anyOf'), ...listAt(schema, 'oneOf')];

/** A schema with its definition written in place of its reference, and the same for the branches of a union. */
export function inlined(schema: Fields, above: readonly Definition[] = []): Fields {
  const { $ref, ...rest } = schema;
  if ($ref instanceof Definition)
    return above.includes($ref) ? schema : inlined({ ...$ref.schema, ...rest }, [...above, $ref]);
  return mapBranches(schema, (branch) => inlined(branch, above));
}

function mapBranches(schema: Fields, change: (branch: Fields) => Fields): Fields {
  const changed = { ...schema };
  for (const keyword of ['anyOf', 'oneOf']) if (schema[keyword]) changed[keyword] = listAt(schema, keyword).map(change);
  return changed;
}

/** Whether an inlined schema, or one of its branches, is of this JSON type. */
export function mayBe(type: string, schema: Fields): boolean {
  return [schema.type].flat().includes(type) || branchesIn(schema).some((branch) => mayBe(type, branch));
}

/** What the parts of an inlined schema say about one property. */
function statementsOn(name: string, schema: Fields): Fields[] {
  const stated = own((schema.properties ?? {}) as Fields, name) as Fields | undefined;
  if (stated && ['type', '$ref', 'anyOf', 'oneOf', 'enum', 'const'].some((keyword) => keyword in stated))
    return [stated];
  // A dependent key has only its annotations here, and its types in the conditions.
  const conditional = [schema.then, schema.else].filter(isObject);
  const parts = [...branchesIn(schema), ...listAt(schema, 'allOf'), ...conditional];
  const inner = parts.flatMap((part) => statementsOn(name, part));
  return stated && inner.length === 0 ? [stated] : inner.map((each) => ({ ...stated, ...each }));
}

/** The schema of one property of an inlined schema: any of those that its branches give it. */
export function propertyOf(schema: Fields, name: string): Fields {
  const textOf = (part: Fields): string => JSON.stringify(withReferences(part, (each) => uniqueNameOf(each, '')));
  const different = [...new Map(statementsOn(name, schema).map((part) => [textOf(part), part])).values()];
  return different.length > 1 ? { anyOf: different } : (different[0] ?? {});
}

/** Whether every object that an inlined schema takes has this property. */
export function requires(schema: Fields, name: string): boolean {
  const branches = branchesIn(schema);
  if ((schema.required as string[] | undefined)?.includes(name)) return true;
  return branches.length > 0 && branches.every((branch) => requires(branch, name));
}

/** Whether an inlined schema refuses an object without properties. */
export function requiresAny(schema: Fields): boolean {
  const branches = branchesIn(schema);
  if (schema.required || schema.minProperties || listAt(schema, 'allOf').some(requiresAny)) return true;
  return branches.length > 0 && branches.every(requiresAny);
}

function mentions(schema: Fields, names: ReadonlySet<string>): boolean {
  const named = [...Object.keys(schema.properties ?? {}), ...((schema.required as string[] | undefined) ?? [])];
  const inner = [schema.if, schema.then, schema.else, schema.not].filter(isObject);
  return (
    named.some((name) => names.has(name)) ||
    [...branchesIn(schema), ...listAt(schema, 'allOf'), ...inner].some((part) => mentions(part, names))
  );
}

/** An inlined schema without some of its properties, and without the conditions that name them. */
export function without(schema: Fields, names: ReadonlySet<string>): Fields {
  // Examples and the least size are those of the whole object.
  const { properties, required = [], allOf: _, examples: _examples, minProperties: _size, oneOf, ...rest } = schema;
  const kept = Object.entries((properties ?? {}) as Fields).filter(([name]) => !names.has(name));
  const stillRequired = (required as string[]).filter((name) => !names.has(name));
  const conditions = listAt(schema, 'allOf').filter((part) => !mentions(part, names));
  return {
    // With fewer properties, branches may overlap.
    ...mapBranches(oneOf ? { ...rest, anyOf: oneOf } : rest, (branch) => without(branch, names)),
    ...(!!properties && { properties: Object.fromEntries(kept) }),
    ...(stillRequired.length > 0 && { required: stillRequired }),
    ...(conditions.length > 0 && { allOf: conditions }),
  };
}
