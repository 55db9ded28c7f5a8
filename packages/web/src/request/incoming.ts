import type { Reason } from '../../../core/src/index.ts';

/** Why a request was not read. */
export interface Refusal {
  readonly refusal: Reason;
}

/** A body as it was sent. `read` gives undefined past the limit, and rejects if the body breaks off. */
export interface RawBody {
  readonly read: (limit: number) => Promise<Uint8Array | undefined>;
}

/** A body: still as it was sent, or what the application's own parser made of it. */
export type Body = RawBody | { readonly parsed: unknown } | Refusal;

/** A request, whichever framework it came through. */
export interface Incoming {
  readonly method: string;
  /** The URL as it was sent, or at least its end. */
  readonly url: string;
  readonly header: (name: string) => string | undefined;
  /** Not called for a method that has no body. */
  readonly body: () => Body | Promise<Body>;
  readonly params: object | undefined;
  /** Aborts when the client disconnects. */
  readonly signal: AbortSignal;
}
