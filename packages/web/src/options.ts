import type { ReadOptions } from '../../i18n/src/index.ts';
import type { ContextOf, PerRequest } from './validator.ts';

/** The settings that are the same for every request. */
export interface RequestLimits {
  /** The size of a JSON or URL-encoded body, both as sent and unpacked. 1 MiB unless set. */
  readonly maxBodyBytes?: number | undefined;
  /** The size of a multipart body, with all its files. 32 MiB unless set. */
  readonly maxMultipartBytes?: number | undefined;
  /** How many members of arrays may be checked at once. 1 unless set. */
  readonly concurrency?: number | undefined;
}

/** The settings of `validateRequest`. */
export interface RequestOptions<Context = Record<string, unknown>> extends RequestLimits {
  /** The route's parameters. They win over the query and the body. */
  readonly params?: object | undefined;
  /** What the call's context starts with. It is copied. */
  readonly context?: Context | undefined;
  /** The reader's locale, in place of the one that `Accept-Language` prefers. */
  readonly locale?: string | undefined;
  /** In form mode, the reader's time zone. It wins over the `timeZone` setting. */
  readonly timeZone?: string | undefined;
}

/** The settings of `problem`. */
export interface ProblemOptions extends ReadOptions {
  /** Adds the `meta` of each failure that has one. */
  readonly meta?: boolean | undefined;
}

/** The settings that `safeParams` has in every framework. */
export interface MiddlewareOptions<V, Req> extends RequestLimits {
  /** Gives what the call's context starts with, such as the current user. */
  readonly context?: PerRequest<Req, ContextOf<V>> | undefined;
  /** Puts each key's label before its text in the problem response. */
  readonly full?: boolean | undefined;
  /** With `'input'`, the pointers in the problem response have the names and indexes that were sent. */
  readonly paths?: ProblemOptions['paths'];
  /** Adds the `meta` of each failure that has one to the problem response. */
  readonly meta?: boolean | undefined;
  /** Gives the reader's locale. Where it gives none, `Accept-Language` decides. */
  readonly locale?: PerRequest<Req, string | undefined> | undefined;
  /** In form mode, gives the reader's time zone. Where it gives none, the `timeZone` setting holds. */
  readonly timeZone?: PerRequest<Req, string | undefined> | undefined;
}
