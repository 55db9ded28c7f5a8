// Describes a handler to @nestjs/swagger.
import { cached, demand, freshCopy, type Fields } from '../../../core/src/index.ts';
import type { Description, Dialect } from '../../../schema/src/index.ts';
import { Components } from '../openapi/components.ts';
import type { DocumentOptions } from '../openapi/document-options.ts';
import { parameterNamesIn } from '../openapi/paths.ts';
import { problemResponses } from '../openapi/problem-responses.ts';
import { describeInput, type Parameter } from '../openapi/route-input.ts';
import { appendMetadata, readMetadata, writeMetadata } from './metadata.ts';

/** How a route shows in the document of @nestjs/swagger. */
export interface NestDocumentOptions extends DocumentOptions {
  /** The OpenAPI version of the document. `'3.0'` unless set, as in Nest. */
  readonly version?: '3.0' | '3.1' | undefined;
  /** Path parameters from outside the controller: those of a global prefix, a `RouterModule` or a subclass. */
  readonly params?: readonly string[] | undefined;
}

/** Checks the settings that only Nest has. */
export function checkNestDocumentOptions({ version = '3.0', params = [] }: NestDocumentOptions): void {
  demand(version === '3.0' || version === '3.1', "document.version must be '3.0' or '3.1'.");
  demand(Array.isArray(params), "document.params must be a list of names, such as ['tenant'].");
}

/** The first members of Nest's enum `RequestMethod`, in its order. The later ones are those of WebDAV. */
const REQUEST_METHODS = [['GET'], ['POST'], ['PUT'], ['DELETE'], ['PATCH'], ['GET', 'POST'], ['OPTIONS'], ['HEAD']];

/** A handler cannot see the document that it is put in. So all documents of one version share their names. */
const componentsByDialect = new Map<Dialect, Components>();

/** The names of the components that a part refers to, at any depth. */
function componentsUsedBy(part: unknown, schemas: Fields, found: Set<string> = new Set()): Set<string> {
  for (const [, name] of JSON.stringify(part).matchAll(/"\$ref":"#\/components\/schemas\/([\w.-]+)"/g)) {
    if (found.has(name!) || !Object.hasOwn(schemas, name!)) continue;
    componentsUsedBy(schemas[name!], schemas, found.add(name!));
  }
  return found;
}

/** A class that @nestjs/swagger takes for the model of this schema. */
function modelOf(name: string, schema: unknown): object {
  const model = class {};
  // These replace the `type: 'object'` and the properties that a class would have.
  writeMetadata(
    'apiSchema',
    [{ type: undefined, properties: undefined, ...(freshCopy(schema) as Fields), name }],
    model,
  );
  return model;
}

/** The response that Nest documents for a handler that declares none, unless this one has a success. */
function defaultSuccess(handler: object, declared: Fields, methods: readonly string[]): Fields {
  if (Object.keys(declared).some((status) => /^[123]/.test(status))) return {};
  return { [readMetadata<number>('status', handler) ?? (methods[0] === 'POST' ? 201 : 200)]: { description: '' } };
}

/** Writes the metadata of a handler's parameters, body and responses, and gives the models that they refer to. */
function describeHandler(
  controller: object,
  handler: object,
  options: NestDocumentOptions & { readonly description: Description },
): object[] {
  const dialect = options.version === '3.1' ? 'draft-2020-12' : 'openapi-3.0';
  const components = cached(componentsByDialect, dialect, () => new Components(dialect));
  const paths = [controller, handler].flatMap((owner) => readMetadata<string | string[]>('path', owner) ?? []);
  const input = {
    ...options,
    methods: REQUEST_METHODS[readMetadata<number>('method', handler) ?? 0] ?? ['POST'],
    pathNames: [...new Set([...(options.params ?? []), ...paths.flatMap(parameterNamesIn)])],
    takesForms: true,
  };
  const { parameters, requestBody } = describeInput(input, components);
  const problems = problemResponses(input, components);

  // What the handler's own decorators say wins.
  const ownParameters = readMetadata<Fields[]>('apiParameters', handler) ?? [];
  const isOwn = ({ name, in: place }: Parameter): boolean =>
    ownParameters.some((each) => each.name === name && each.in === place);
  writeMetadata('apiParameters', [...ownParameters, ...parameters.filter((each) => !isOwn(each))], handler);
  const declared = readMetadata<Fields>('apiResponses', handler) ?? {};
  writeMetadata(
    'apiResponses',
    { ...defaultSuccess(handler, declared, input.methods), ...problems, ...declared },
    handler,
  );
  // Extensions are copied into the operation as they are. `@ApiBody` cannot give each media type a schema of its own.
  if (requestBody)
    writeMetadata('apiExtensions', { requestBody, ...readMetadata<Fields>('apiExtensions', handler) }, handler);

  const names = componentsUsedBy([parameters, requestBody, problems], components.schemas);
  return Array.from(names, (name) => modelOf(name, components.schemas[name]));
}

/**
 * Has a handler described when a document is made. A parameter's decorator runs before those of its method and its class,
 * so the path is not known yet. But @nestjs/swagger begins each handler with its models, and calls one that is a function
 * named `type`.
 */
export function describeWhenAsked(
  prototype: object,
  method: string | symbol,
  options: NestDocumentOptions & { readonly description: Description },
): void {
  const handler = (): object => Reflect.get(prototype, method) as object;
  const lazy = {
    type(): object {
      const [first, ...others] = describeHandler(prototype.constructor, handler(), options);
      if (first) writeMetadata('apiModels', others, first);
      // What has no prototype is passed over.
      return first ?? {};
    },
  };
  appendMetadata('apiModels', Reflect.get(lazy, 'type'), handler());
}
