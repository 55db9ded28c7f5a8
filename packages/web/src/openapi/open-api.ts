// The entry point `proviso/openapi`.
import { DefinitionError, cached, demand, demandKnown, isObject, show, type Fields } from '../../../core/src/index.ts';
import { toDescription, type Spec } from '../../../schema/src/index.ts';
import { Components } from './components.ts';
import { templateOf } from './paths.ts';
import { problemResponses } from './problem-responses.ts';
import { describeResponses, withoutExtensions, type RouteResponse } from './responses.ts';
import {
  INPUT_OPTIONS,
  checkInputOptions,
  describeInput,
  textParameter,
  type InputOptions,
  type Parameter,
  type RouteInput,
} from './route-input.ts';

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace'] as const;

/** Fields that OpenAPI allows on any object. */
interface Extensions {
  readonly [name: `x-${string}`]: unknown;
}

/** One route. The fields from `operationId` on are OpenAPI's own, and are copied. */
export interface Route extends InputOptions, Extensions {
  readonly method: Uppercase<(typeof METHODS)[number]> | (typeof METHODS)[number];
  /** Such as `/users/:id` or `/users/{id}`. */
  readonly path: string;
  /** What validates the request: a contract, its class, or a schema. */
  readonly contract?: Spec | undefined;
  /** What the handler answers, by status. The problem responses are added. */
  readonly responses?: Readonly<Record<number | string, RouteResponse>> | undefined;
  readonly operationId?: string | undefined;
  readonly summary?: string | undefined;
  readonly description?: string | undefined;
  readonly tags?: readonly string[] | undefined;
  readonly deprecated?: boolean | undefined;
  /** Parameters beside the contract's, such as headers. One with the name and place of a contract's replaces that. */
  readonly parameters?: readonly object[] | undefined;
  readonly security?: readonly object[] | undefined;
  readonly servers?: readonly object[] | undefined;
  readonly externalDocs?: object | undefined;
  readonly callbacks?: object | undefined;
}

/** The settings of `openApi`. All but `routes` and `locale` are OpenAPI's own, and are copied. */
export interface OpenApiOptions extends Extensions {
  readonly info: { readonly title: string; readonly version: string; readonly [name: string]: unknown };
  readonly routes: readonly Route[];
  /** The language of titles and descriptions that come from catalogs. */
  readonly locale?: string | undefined;
  readonly servers?: readonly object[] | undefined;
  readonly security?: readonly object[] | undefined;
  readonly tags?: readonly object[] | undefined;
  readonly externalDocs?: object | undefined;
  readonly webhooks?: object | undefined;
  /** Your own components, such as `securitySchemes`. The generated schemas are added under other names. */
  readonly components?: Readonly<Record<string, object>> | undefined;
}

/** An OpenAPI 3.1 document, as plain data. */
export interface OpenApiDocument {
  openapi: string;
  info: OpenApiOptions['info'];
  /** The operations, by path and by method in lower case. */
  paths: Record<string, Record<string, Record<string, unknown>>>;
  components: { schemas: Record<string, unknown>; [section: string]: unknown };
  [name: string]: unknown;
}

const DOCUMENT_FIELDS = 'info routes locale servers security tags externalDocs webhooks components';
const ROUTE_FIELDS =
  'method path contract responses operationId summary description tags deprecated parameters security servers externalDocs callbacks';

/** Runs a step for one route, and names the route in the errors. */
function forRoute<T>(route: Route, step: () => T): T {
  demand(isObject(route), `openApi: a route is an object such as { method, path, contract }, not ${show(route)}.`);
  try {
    return step();
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    throw new DefinitionError(`openApi, ${route.method} ${route.path}: ${error.message}`, { cause: error });
  }
}

function checkRoute(route: Route): void {
  demandKnown(withoutExtensions(route), [...ROUTE_FIELDS.split(' '), ...INPUT_OPTIONS], 'field of a route:');
  demand(
    typeof route.method === 'string' && (METHODS as readonly string[]).includes(route.method.toLowerCase()),
    `method must be one of: ${METHODS.join(', ')}.`,
  );
  demand(
    !('contract' in route) || route.contract,
    'contract is not defined. Check its import, or leave the field out if the route has none.',
  );
  checkInputOptions(route);
}

/** Refuses what OpenAPI allows once: an operation, its id, and the spelling of a path. */
function checkRepeats(routes: readonly Route[]): void {
  const spellings = new Map<string, string>();
  const operations = new Set<string>();
  const ids = new Set<string | undefined>();
  for (const route of routes) {
    forRoute(route, () => {
      const { template } = templateOf(route.path);
      const first = cached(spellings, template.replace(/\{.*?\}/g, '{}'), () => template);
      demand(first === template, `This is the path ${first} with other names. Use the same names in both.`);
      const operation = `${route.method.toLowerCase()} ${template}`;
      demand(!operations.has(operation), 'This route is listed twice. Remove one.');
      demand(!ids.has(route.operationId), `Another route has the operationId "${route.operationId}". Rename one.`);
      operations.add(operation);
      if (route.operationId !== undefined) ids.add(route.operationId);
    });
  }
}

function operationOf(route: Route, own: Record<string, Fields>, components: Components): Fields {
  const { method, path, contract, responses: _, parameters: more = [], ...rest } = route;
  const { names } = templateOf(path);
  const input: RouteInput | undefined = contract && {
    ...route,
    description: toDescription(contract),
    methods: [method.toUpperCase()],
    pathNames: names,
    takesForms: true,
  };
  const { parameters, ...body } = input ? describeInput(input, components) : { parameters: names.map(textParameter) };
  const isReplaced = ({ name, in: place }: Parameter): boolean =>
    (more as readonly Fields[]).some((given) => given.name === name && given.in === place);
  const all = [...parameters.filter((parameter) => !isReplaced(parameter)), ...more];
  return {
    ...Object.fromEntries(Object.entries(rest).filter(([name]) => !INPUT_OPTIONS.includes(name))),
    ...(all.length > 0 && { parameters: all }),
    ...body,
    responses: { ...(input && problemResponses(input, components)), ...own },
  };
}

/** Makes the OpenAPI 3.1 document of some routes, each with its parameters, its body and its problem responses. */
export function openApi(options: OpenApiOptions): OpenApiDocument {
  demand(
    isObject(options) && typeof options.info?.title === 'string' && typeof options.info.version === 'string',
    "openApi needs a title and a version, as in openApi({ info: { title: 'Shop', version: '1.0' }, routes }).",
  );
  demandKnown(withoutExtensions(options), DOCUMENT_FIELDS.split(' '), 'option of openApi:');
  const { routes: given, locale, ...copied } = options;
  demand(Array.isArray(given), 'openApi: routes must be a list, such as [{ method, path, contract }].');
  for (const route of options.routes) forRoute(route, () => checkRoute(route));
  checkRepeats(options.routes);

  const routes = options.routes.map((route) => ({ ...route, locale: route.locale ?? locale }));
  const components = new Components('draft-2020-12', { ...options.components?.schemas });
  // The responses come first, so that where a type's input and output differ, the output has the plain name.
  const responses = routes.map((route) =>
    forRoute(route, () => describeResponses(route.responses ?? { 200: 'Success.' }, components, route.locale)),
  );
  const paths: OpenApiDocument['paths'] = {};
  routes.forEach((route, index) => {
    const operation = forRoute(route, () => operationOf(route, responses[index]!, components));
    (paths[templateOf(route.path).template] ??= {})[route.method.toLowerCase()] = operation;
  });
  return { openapi: '3.1.0', ...copied, paths, components: { ...options.components, schemas: components.schemas } };
}
