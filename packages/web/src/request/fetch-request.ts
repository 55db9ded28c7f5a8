import { demand } from '../../../core/src/index.ts';
import { collect } from './bytes.ts';
import type { Incoming, RawBody } from './incoming.ts';

/** The unread body of a Fetch request. */
export function bodyOf({ body, bodyUsed }: Request): RawBody {
  demand(
    !bodyUsed && !body?.locked,
    "The request's body has been read already. Give the other reader request.clone().",
  );
  // Some servers answer a cancelled body by dropping the connection, and the refusal would be lost with it.
  return { read: async (limit) => (body ? collect(body.values({ preventCancel: true }), limit) : new Uint8Array(0)) };
}

/** Adapts a Fetch request. */
export function fromFetch(request: Request, params: object | undefined, body: Incoming['body']): Incoming {
  const { method, url, headers } = request;
  return {
    method,
    url,
    params,
    header: (name) => headers.get(name) ?? undefined,
    body,
    isGone: () => request.signal.aborted,
    signal: () => request.signal,
  };
}
