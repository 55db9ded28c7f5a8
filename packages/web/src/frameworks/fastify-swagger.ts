// Describes a route to @fastify/swagger through its `swaggerTransform`. The route itself gets no `schema`, because
// Fastify's Ajv would then coerce the request first: null to 0, and a long decimal to the nearest number.
import { cached, demand, own, type Fields } from '../../../core/src/index.ts';
import type { Description } from '../../../schema/src/index.ts';
import { Components } from '../openapi/components.ts';
import type { DocumentOptions } from '../openapi/document-options.ts';
import { parameterNamesIn } from '../openapi/paths.ts';
import { problemResponses } from '../openapi/problem-responses.ts';
import { describeInput, type Parameter } from '../openapi/route-input.ts';

/** What @fastify/swagger gives a transform. */
interface SwaggerRoute {
  readonly schema: Fields | undefined;
  readonly url: string;
  readonly route: { readonly method: string | readonly string[] };
  /** Missing in Swagger 2 mode. */
  readonly openapiObject?: { readonly openapi: string; readonly components: { readonly schemas: Fields } };
}

const componentsByDocument = new WeakMap<object, Components>();

/** A parameter as fields. @fastify/swagger cannot mark one as `deepObject`, so an object gives `address[city]` and so on. */
function fieldsOfParameter(
  name: string,
  schema: Fields,
  required: boolean,
  schemas: Fields,
): [string, Fields, boolean][] {
  // An object that may be null stands in `anyOf`, and OpenAPI 3.0 wraps a reference in `allOf`.
  const [first = schema, ...others] = (schema.anyOf ?? (schema.properties ? [] : schema.allOf) ?? []) as Fields[];
  if (others.some(({ type, nullable }) => type !== 'null' && !nullable)) return [[name, schema, required]];
  const { $ref } = first;
  const id = typeof $ref === 'string' ? $ref.split('/').at(-1)! : undefined;
  const object = (id === undefined ? first : own(schemas, id)) as Fields | undefined;
  if (!object?.properties) return [[name, schema, required]];
  // A recursive type is opened once.
  const unopened = id === undefined ? schemas : { ...schemas, [id]: undefined };
  const needed = required ? ((object.required as string[] | undefined) ?? []) : [];
  return Object.entries(object.properties as Record<string, Fields>).flatMap(([key, inner]) =>
    fieldsOfParameter(`${name}[${key}]`, inner, needed.includes(key), unopened),
  );
}

/** Parameters as the object schema that Fastify has for them. */
function asObjectSchema(parameters: readonly Parameter[], { schemas }: Components): Fields {
  const fields = parameters.flatMap(({ name, schema, required, description, style }) => {
    const described = description === undefined ? schema : { ...schema, description };
    return style ? fieldsOfParameter(name, described, required, schemas) : [[name, described, required] as const];
  });
  return {
    type: 'object',
    properties: Object.fromEntries(fields.map(([name, schema]) => [name, schema])),
    required: fields.filter(([, , required]) => required).map(([name]) => name),
  };
}

/** The `swaggerTransform` of a route. What the route's own `schema` says wins. */
export function swaggerTransformFor(
  options: DocumentOptions & { readonly description: Description },
): (route: SwaggerRoute) => { schema: Fields | undefined; url: string } {
  return ({ schema = {}, url, route, openapiObject }) => {
    if (schema.hide) return { schema, url };
    demand(
      openapiObject,
      `${url}: safeParams writes OpenAPI 3, not Swagger 2. Register @fastify/swagger with { openapi: { openapi: '3.1.0' } }.`,
    );
    const dialect = openapiObject.openapi.startsWith('3.0') ? 'openapi-3.0' : 'draft-2020-12';
    const components = cached(
      componentsByDocument,
      openapiObject,
      () => new Components(dialect, openapiObject.components.schemas),
    );
    const input = {
      ...options,
      methods: [route.method].flat(),
      pathNames: [...parameterNamesIn(url), ...(url.endsWith('*') ? ['*'] : [])],
      // Fastify takes only JSON until the application adds a parser.
      takesForms: false,
    };
    const { parameters, requestBody } = describeInput(input, components);
    const at = (place: string): Fields =>
      asObjectSchema(
        parameters.filter((each) => each.in === place),
        components,
      );
    const ownResponses = schema.response ?? { 200: { description: 'Default Response', type: 'null' } };
    return {
      url,
      schema: {
        params: at('path'),
        querystring: at('query'),
        ...(requestBody && { body: { content: requestBody.content } }),
        ...schema,
        response: { ...problemResponses(input, components), ...ownResponses },
      },
    };
  };
}
