// Says where in a request each key of a contract goes: the path, the query or the body.
import { demand, isBlank, put, type Fields } from '../../../core/src/index.ts';
import type { Description } from '../../../schema/src/index.ts';
import { MEDIA_TYPES, formatOf } from '../request/media-type.ts';
import type { Components } from './components.ts';
import { fileTypesOf, inputKeysOf, keyCalled, readsForms, type InputKey } from './input-keys.ts';
import { inlined, mayBe, propertyOf, requires, requiresAny, without } from './object-schemas.ts';

/** How a route's input is described. */
export interface InputOptions {
  /** The keys that go in the query, where the method has a body. */
  readonly query?: readonly string[] | undefined;
  /** The media types of the body. Unless set, they follow from the contract's mode and its files. */
  readonly mediaTypes?: readonly string[] | undefined;
  /** Every code that the contract's rules give. Unless set, the document allows any code beside the schema's. */
  readonly codes?: readonly string[] | undefined;
  /** The language of titles and descriptions that come from catalogs. */
  readonly locale?: string | undefined;
}

/** The names of `InputOptions`. */
export const INPUT_OPTIONS: readonly string[] = ['query', 'mediaTypes', 'codes', 'locale'];

/** A route, as far as its input goes. */
export interface RouteInput extends InputOptions {
  readonly description: Description;
  /** In upper case. Several, if one handler serves them all. */
  readonly methods: readonly string[];
  readonly pathNames: readonly string[];
  /** Whether the server is known to take URL-encoded bodies. */
  readonly takesForms: boolean;
}

/** OpenAPI's Parameter Object. */
export interface Parameter extends Fields {
  readonly name: string;
  readonly in: 'path' | 'query';
  readonly required: boolean;
  readonly schema: Fields;
}

/** OpenAPI's Request Body Object. */
export interface RequestBody {
  readonly required: boolean;
  readonly content: Record<string, { readonly schema: Fields; readonly encoding?: Fields }>;
}

/** A route's input, in its parts. */
interface Parts {
  readonly route: RouteInput;
  readonly components: Components;
  readonly draft: Fields;
  /** The draft, inlined. */
  readonly whole: Fields;
}

/** OpenAPI gives the bodies of these no meaning. */
const WITHOUT_BODY = ['GET', 'HEAD', 'DELETE', 'OPTIONS', 'TRACE'];
/** OpenAPI's words for `address[city]=Ulm`. */
const BRACKETS = { style: 'deepObject', explode: true };
const [JSON_TYPE, FORM_TYPE, MULTIPART_TYPE] = MEDIA_TYPES as [string, string, string];

/** Checks the options that the user wrote. */
export function checkInputOptions(options: InputOptions): void {
  for (const name of ['query', 'mediaTypes', 'codes'] as const) {
    const list: unknown = options[name] ?? [];
    demand(Array.isArray(list) && list.every((each) => typeof each === 'string'), `${name} must be a list of strings.`);
  }
  demand(
    !options.mediaTypes ||
      (options.mediaTypes.length > 0 && options.mediaTypes.every((type) => typeof formatOf(type) === 'string')),
    `mediaTypes must name types that Proviso reads: ${MEDIA_TYPES.join(', ')}, or application/…+json.`,
  );
}

/** A path parameter that no key describes. */
export function textParameter(name: string): Parameter {
  return { name, in: 'path', required: true, schema: { type: 'string' } };
}

function parameterFor(key: InputKey, name: string, place: Parameter['in'], { whole, components }: Parts): Parameter {
  demand(
    key.files.length === 0,
    `The key "${key.name}" holds a file, which cannot go in the ${place}. Use POST, PUT or PATCH, and leave it in the body.`,
  );
  const { description, deprecated, ...schema } = propertyOf(whole, key.name);
  return {
    name,
    in: place,
    required: place === 'path' || requires(whole, key.name),
    ...(description !== undefined && { description }),
    ...(deprecated !== undefined && { deprecated }),
    ...(place === 'query' && mayBe('object', inlined(schema)) && BRACKETS),
    schema: components.finish(schema, 'input'),
  };
}

function defaultMediaTypes(inBody: readonly InputKey[], { route, whole }: Parts): string[] {
  const uploads = inBody.filter(({ files }) => files.length > 0);
  if (uploads.some(({ name }) => requires(whole, name))) return [MULTIPART_TYPE];
  if (uploads.length > 0) return [MULTIPART_TYPE, JSON_TYPE];
  return route.takesForms && readsForms(route.description) ? [JSON_TYPE, FORM_TYPE] : [JSON_TYPE];
}

/** How the fields of a form are written, where that is not OpenAPI's default. */
function encodingOf(fields: readonly InputKey[], whole: Fields): Fields {
  const encoding: Fields = {};
  for (const key of fields) {
    const contentType = fileTypesOf(key);
    if (mayBe('object', inlined(propertyOf(whole, key.name)))) put(encoding, key.name, { ...BRACKETS });
    else if (contentType) put(encoding, key.name, { contentType });
  }
  return encoding;
}

function bodyFor(inBody: readonly InputKey[], elsewhere: readonly InputKey[], parts: Parts): RequestBody {
  const { route, draft, whole, components } = parts;
  const schemaWithout = (keys: readonly InputKey[]): Fields =>
    keys.length === 0 ? draft : without(whole, new Set(keys.flatMap(({ spellings }) => spellings)));
  // A file that is the whole value of a key cannot be sent in any other format.
  const uploads = inBody.filter(
    ({ files, name }) =>
      files.length > 0 && !requires(whole, name) && !mayBe('object', inlined(propertyOf(whole, name))),
  );

  const content: RequestBody['content'] = {};
  for (const type of route.mediaTypes ?? defaultMediaTypes(inBody, parts)) {
    const format = formatOf(type);
    const leftOut = format === 'multipart' ? [] : uploads;
    const fields = format === 'json' ? [] : inBody.filter((key) => !leftOut.includes(key));
    const encoding = encodingOf(fields, whole);
    const schema = components.finish(schemaWithout([...elsewhere, ...leftOut]), 'input');
    content[type] = { schema, ...(!isBlank(encoding) && { encoding }) };
  }
  // An empty body is read as an object without keys.
  const rest = inlined(schemaWithout(elsewhere));
  return { required: requiresAny(rest) || ('type' in rest && !mayBe('object', rest)), content };
}

/** The parameters and the body of a route. */
export function describeInput(
  route: RouteInput,
  components: Components,
): { readonly parameters: Parameter[]; readonly requestBody?: RequestBody } {
  const draft = components.draft(route.description, 'input', route.locale);
  const parts = { route, components, draft, whole: inlined(draft) };
  const keys = inputKeysOf(route.description);

  const inPath = route.pathNames.map((name) => keyCalled(name, keys));
  const others = [...keys.values()].filter((key) => !inPath.includes(key));
  const chosen = (route.query ?? []).map((name) => {
    const key = keyCalled(name, keys);
    demand(key, `query names "${name}", which is no key of the contract. Use one of: ${[...keys.keys()].join(', ')}.`);
    return key;
  });
  // Every method takes a query, so it serves a handler of several methods, unless there are files.
  const allowsBody = (method: string): boolean => !WITHOUT_BODY.includes(method);
  const hasFiles = others.some(({ files }) => files.length > 0);
  const hasBody = hasFiles ? route.methods.some(allowsBody) : route.methods.every(allowsBody);
  const inQuery = others.filter((key) => !hasBody || chosen.includes(key));
  const inBody = others.filter((key) => !inQuery.includes(key));

  const parameters = [
    ...route.pathNames.map((name, index) =>
      inPath[index] ? parameterFor(inPath[index], name, 'path', parts) : textParameter(name),
    ),
    ...inQuery.map((key) => parameterFor(key, key.name, 'query', parts)),
  ];
  // A list or a record has no keys, and is the body.
  const isAllParameters = inBody.length === 0 && (keys.size > 0 || 'properties' in parts.whole);
  if (!hasBody || isAllParameters) return { parameters };
  const elsewhere = [...keys.values()].filter((key) => !inBody.includes(key));
  return { parameters, requestBody: bodyFor(inBody, elsewhere, parts) };
}
