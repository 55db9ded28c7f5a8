// The responses that the application itself gives.
import { demand, demandKnown, isPlain, type Fields } from '../../../core/src/index.ts';
import { toDescription, type Spec } from '../../../schema/src/index.ts';
import type { Components } from './components.ts';

/** OpenAPI's Response Object, with a type in place of its `content`. */
export interface ResponseDetails {
  readonly description: string;
  /** The type whose output is sent. */
  readonly body?: Spec | undefined;
  /** `'application/json'` unless set. */
  readonly mediaType?: string | undefined;
  readonly headers?: object | undefined;
  readonly links?: object | undefined;
  readonly content?: object | undefined;
}

/** One response: the type of its JSON, the description of one without a body, or its details. */
export type RouteResponse = Spec | string | ResponseDetails;

function detailsOf(given: RouteResponse, status: string): ResponseDetails {
  if (typeof given === 'string') return { description: given };
  // In an object of keys, `description` would be a key.
  if (isPlain(given) && typeof given.description === 'string') return given as unknown as ResponseDetails;
  const { meta } = toDescription(given);
  return { description: meta?.description ?? (/^[123]/.test(status) ? 'Success.' : 'Failure.'), body: given as Spec };
}

/** A route's own responses, by status. */
export function describeResponses(
  given: Readonly<Record<string, RouteResponse>>,
  components: Components,
  locale: string | undefined,
): Record<string, Fields> {
  demand(isPlain(given), "responses must be an object by status, such as { 200: User, 404: 'No such user.' }.");
  const responses: Record<string, Fields> = {};
  for (const [status, response] of Object.entries(given)) {
    demand(
      /^(?:[1-5](?:\d\d|XX)|default)$/.test(status),
      `"${status}" is no status. Write one such as 200, '4XX' or 'default'.`,
    );
    const { body, mediaType = 'application/json', ...rest } = detailsOf(response, status);
    demandKnown(
      withoutExtensions(rest),
      ['description', 'body', 'mediaType', 'headers', 'links', 'content'],
      'field of a response:',
    );
    const schema = body && components.finish(components.draft(toDescription(body), 'output', locale), 'output');
    responses[status] = { ...rest, ...(schema && { content: { ...rest.content, [mediaType]: { schema } } }) };
  }
  return responses;
}

/** An object without the `x-` fields that OpenAPI allows anywhere. */
export function withoutExtensions(fields: object): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([name]) => !name.startsWith('x-')));
}
