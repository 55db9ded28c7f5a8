// Express and Fastify both stand on Node's request and response. What is used of them is stated here,
// so that this layer imports nothing from Node.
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
  /** Only in HTTP/2, where the response itself is never destroyed. */
  readonly stream?: { readonly destroyed: boolean };
  on(event: 'close' | 'finish', listener: () => void): unknown;
}

/** How long a client may go on sending a body that has been refused. */
const LINGER_MS = 2000;

/** Kept for a second `safeParams` on the same request, which finds the first one's values in place of the body. */
const BODY = Symbol('proviso.body');

/** Discards the rest of a body for a while. Closing at once would reset the connection before the answer is read. */
function linger(request: NodeRequest): void {
  if (request.readableEnded) return;
  const timer = setTimeout(() => request.destroy(), LINGER_MS).unref();
  request.once('end', () => clearTimeout(timer));
  request.unpipe();
  request.resume();
}

/** The request closes as soon as it has been read, so only the response tells of a disconnect. */
export const isClosed = (response: NodeResponse): boolean => response.destroyed || response.stream?.destroyed === true;

function signalOf(response: NodeResponse): AbortSignal {
  const disconnect = new AbortController();
  if (isClosed(response)) disconnect.abort();
  else response.on('close', () => response.writableEnded || disconnect.abort());
  return disconnect.signal;
}

/** Adapts Node's request. `findBody` is called once at most. */
export function fromNode(
  request: NodeRequest,
  response: NodeResponse,
  params: unknown,
  findBody: () => Body,
): Incoming {
  let signal: AbortSignal | undefined;
  const firstBody = (): Body => {
    if (!request.readableEnded) response.on('finish', () => linger(request));
    return findBody();
  };
  return {
    method: request.method ?? 'GET',
    url: request.url ?? '',
    params: params as object | undefined,
    header: (name) => request.headers[name]?.toString(),
    body: () => ((request as { [BODY]?: Body })[BODY] ??= firstBody()),
    isGone: () => isClosed(response),
    signal: () => (signal ??= signalOf(response)),
  };
}
