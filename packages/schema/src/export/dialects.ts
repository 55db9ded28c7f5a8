// The exporter writes draft 2020-12. This file says the same in the older dialects.
import type { Fields } from '../../../core/src/index.ts';

/** The dialects that can be exported. */
export type Dialect = 'draft-2020-12' | 'draft-07' | 'openapi-3.0';

/** The `$schema` of each dialect. */
export const DIALECTS: Readonly<Record<Dialect, string | undefined>> = {
  'draft-2020-12': 'https://json-schema.org/draft/2020-12/schema',
  'draft-07': 'http://json-schema.org/draft-07/schema#',
  'openapi-3.0': undefined,
};

function toOpenApi({
  type,
  const: only,
  contains,
  examples,
  prefixItems,
  if: condition,
  then: consequence,
  ...schema
}: Fields): Fields {
  const also = (part: Fields): unknown => (schema.allOf = [...((schema.allOf as Fields[] | undefined) ?? []), part]);
  if (type === 'null') Object.assign(schema, { type: 'string', nullable: true, enum: [null] });
  else if (Array.isArray(type)) Object.assign(schema, { type: type[0], nullable: true });
  else if (type) schema.type = type;
  if (only !== undefined && schema.enum) also({ enum: [only] });
  else if (only !== undefined) schema.enum = [only];
  if (contains) also({ not: { items: { not: contains } } });
  if (condition) also({ anyOf: [{ not: condition }, consequence] });
  if (examples) [schema.example] = examples as unknown[];
  if (prefixItems) schema.items = { anyOf: prefixItems };
  if (schema.type === 'array') schema.items ??= {};
  for (const [exclusive, bound] of [
    ['exclusiveMinimum', 'minimum'],
    ['exclusiveMaximum', 'maximum'],
  ] as const) {
    if (!(exclusive in schema)) continue;
    if (bound in schema) also({ [bound]: schema[bound] });
    Object.assign(schema, { [bound]: schema[exclusive], [exclusive]: true });
  }
  return schema;
}

/** Rewrites a draft 2020-12 schema for an older dialect. */
export function lower(given: Fields, target: Dialect): Fields {
  const inner = (schema: unknown): unknown => (typeof schema === 'object' ? lower(schema as Fields, target) : schema);
  const schema = { ...given };
  for (const [name, part] of Object.entries(given)) {
    if (/^(?:not|if|then|items|contains|additionalProperties|propertyNames)$/.test(name)) schema[name] = inner(part);
    else if (/^(?:(?:all|any|one)Of|prefixItems)$/.test(name)) schema[name] = (part as unknown[]).map(inner);
    else if (name === 'properties' || name === 'definitions') {
      schema[name] = Object.fromEntries(Object.entries(part as Fields).map(([key, child]) => [key, inner(child)]));
    }
  }
  // The older dialects ignore whatever stands beside a reference.
  const { $ref, ...beside } = schema;
  const whole =
    $ref && Object.keys(beside).length > 0 ? { ...beside, allOf: [{ $ref }, ...((beside.allOf as []) ?? [])] } : schema;
  if (target === 'openapi-3.0') return toOpenApi(whole);
  const { prefixItems, ...rest } = whole as Fields;
  return prefixItems ? { ...rest, items: prefixItems } : rest;
}
