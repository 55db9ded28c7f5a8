import { isObject, isPlain } from '../../../core/src/index.ts';
import { decodeForm, type Description } from '../../../schema/src/index.ts';
import type { Content } from './body.ts';
import type { Incoming, Refusal } from './incoming.ts';
import { merge, routeFields } from './merge.ts';
import type { RequestPlan } from './plan.ts';

/** The input of a schema, or the reason why a request has none. */
export type RequestInput = { readonly input: unknown } | Refusal;

/** The query of a URL with its `?`, or `''`. */
function queryOf(url: string): string {
  return url.includes('?') ? (/^[^?#]*(\?[^#]*)/.exec(url)?.[1] ?? '') : '';
}

/** Makes one input of a request's query, the content of its body and its route parameters. */
export function inputOf(
  description: Description,
  plan: RequestPlan,
  { url, params }: Incoming,
  content: Content,
): RequestInput {
  const body = 'form' in content ? decodeForm(description, content.form) : content;
  if ('refusal' in body) return body;
  const queryText = queryOf(url);
  const query = queryText === '' ? undefined : decodeForm(description, new URLSearchParams(queryText));
  if (query && 'refusal' in query) return query;

  const sent = 'json' in body ? body.json : body.fields;
  // Nothing can be merged into an array or a scalar. The schema says whether it takes one.
  if (!isObject(sent)) return { input: sent };
  const route = params && Object.keys(params).length > 0 ? routeFields(plan, params) : undefined;
  if (!query && !route && isPlain(sent)) return { input: sent };
  return { input: merge(plan, [query?.fields, sent, route].filter(isObject)) };
}
