import { isObject, type Fields } from '../../../core/src/index.ts';
import { decodeForm, type Description } from '../../../schema/src/index.ts';
import type { RequestLimits } from '../options.ts';
import { readBody } from './body.ts';
import type { Incoming, Refusal } from './incoming.ts';
import { merge, routeFields } from './merge.ts';

/** Makes one input of a request's query, body and route parameters. */
export async function readInput(
  description: Description,
  incoming: Incoming,
  limits: RequestLimits,
): Promise<{ readonly input: unknown } | Refusal> {
  const content = await readBody(description, incoming, limits);
  const body = 'form' in content ? decodeForm(description, content.form) : content;
  if ('refusal' in body) return body;
  const query = decodeForm(description, new URLSearchParams(/^[^?#]*(\?[^#]*)/.exec(incoming.url)?.[1]));
  if ('refusal' in query) return query;

  const sent = 'json' in body ? body.json : body.fields;
  // Nothing can be merged into an array or a scalar. The schema says whether it takes one.
  if (!isObject(sent)) return { input: sent };
  const sources: Fields[] = [query.fields, sent, routeFields(description, incoming.params ?? {})];
  return { input: merge(description, sources.filter(isObject)) };
}
