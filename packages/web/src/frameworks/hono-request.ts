// Adapts a request of Hono, and spares it the parts of `Request` that are costly under @hono/node-server.
import type { Context, HonoRequest } from 'hono';
import type { Eventually } from '../eventually.ts';
import { bodyOf, fromFetch } from '../request/fetch-request.ts';
import type { Body, Incoming, RawBody } from '../request/incoming.ts';
import { formatOf } from '../request/media-type.ts';
import { isClosed, type NodeResponse } from '../request/node-request.ts';
import { MALFORMED } from '../request/refusals.ts';

/**
 * Node's response, if the request is the light stand-in that @hono/node-server makes for a `Request`. That is an
 * instance of no class of its own, unlike a request that a middleware has put in its place.
 */
function nodeResponseOf({ env, req: { raw } }: Context): NodeResponse | undefined {
  const outgoing = (env as { readonly outgoing?: NodeResponse } | undefined)?.outgoing;
  return outgoing && Object.getPrototypeOf(raw) !== raw.constructor.prototype ? outgoing : undefined;
}

/** Reads all of the body through Hono, which keeps it. */
const readAll = (request: HonoRequest): Promise<Uint8Array> =>
  request.arrayBuffer().then((buffer) => new Uint8Array(buffer));

/** Takes a body from where Hono keeps it. `reader` is the method that first read it. */
function keptBody(request: HonoRequest, reader: string): Eventually<Body> {
  // Hono would write a kept form out again with another boundary than the header's.
  if (reader === 'formData')
    return request.formData().then(
      (parsed) => ({ parsed }),
      () => MALFORMED,
    );
  if (reader === 'text' && formatOf(request.header('content-type')) === 'multipart') {
    return request.text().then((parsed) => ({ parsed }));
  }
  return { read: () => readAll(request) };
}

/** Reads a body up to the limit, and leaves it with Hono for the next reader. */
async function readAndKeep(request: HonoRequest, body: RawBody, limit: number): Promise<Uint8Array | undefined> {
  const bytes = await body.read(limit);
  if (bytes) Object.assign(request.bodyCache, { arrayBuffer: Promise.resolve(bytes.slice().buffer) });
  return bytes;
}

function sharedBody(request: HonoRequest, isOnNode: boolean): Eventually<Body> {
  const [kept] = Object.keys(request.bodyCache);
  if (kept !== undefined) return keptBody(request, kept);
  // Node holds a client to its Content-Length, so a body within the limit needs no stream that counts its bytes.
  const length = isOnNode && !request.raw.bodyUsed ? Number(request.header('content-length')) : NaN;
  if (length >= 0) return { read: (limit) => (length <= limit ? readAll(request) : Promise.resolve(undefined)) };
  const body = bodyOf(request.raw);
  return { read: (limit) => readAndKeep(request, body, limit) };
}

/** Adapts the request of a Hono context. */
export function fromHono(c: Context): Incoming {
  const response = nodeResponseOf(c);
  const incoming = fromFetch(c.req.raw, c.req.param(), () => sharedBody(c.req, response !== undefined));
  if (response) incoming.isGone = () => isClosed(response);
  return incoming;
}
