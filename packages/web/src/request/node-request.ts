// Express and Fastify both stand on Node's request and response. What is used of them is stated here,
// so that this layer imports nothing from Node.
import { cached } from '../../../core/src/index.ts';
import type { Body, Incoming } from './incoming.ts';

/** Node's request. */
export interface NodeRequest {
  readonly method?: string | undefined;
  readonly url?: string | undefined;
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  readonly readableEnded: boolean;
  once(event: 'end', listener: () => void): unknown;
  unpipe(): unknown;
  resume(): unknown;
  destroy(): unknown;
}

/** Node's response. */
export interface NodeResponse {
  readonly destroyed: boolean;
  readonly writableEnded: boolean;
  once(event: 'close' | 'finish', listener: () => void): unknown;
}

/** How long a client may go on sending a body that has been refused. */
const LINGER_MS = 2000;

/** Kept for a second `safeParams` on the same request, which finds the first one's values in place of the body. */
const bodies = new WeakMap<NodeRequest, Body>();

/** Discards the rest of a body for a while. Closing at once would reset the connection before the answer is read. */
function linger(request: NodeRequest): void {
  if (request.readableEnded) return;
  const timer = setTimeout(() => request.destroy(), LINGER_MS).unref();
  request.once('end', () => clearTimeout(timer));
  request.unpipe();
  request.resume();
}

/** Adapts Node's request. `findBody` is called once at most. */
export function fromNode(
  request: NodeRequest,
  response: NodeResponse,
  params: unknown,
  findBody: () => Body,
): Incoming {
  // The request closes as soon as it has been read, so only the response tells of a disconnect.
  const disconnect = new AbortController();
  if (response.destroyed) disconnect.abort();
  response.once('close', () => response.writableEnded || disconnect.abort());
  return {
    method: request.method ?? 'GET',
    url: request.url ?? '',
    header: (name) => request.headers[name]?.toString(),
    body: () =>
      cached(bodies, request, () => {
        response.once('finish', () => linger(request));
        return findBody();
      }),
    params: params as object | undefined,
    signal: disconnect.signal,
  };
}
