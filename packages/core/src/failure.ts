import type { LinkedPath } from './linked-path.ts';
import type { Path } from './paths.ts';

/** Values for the placeholders of a text. */
export type Tokens = Readonly<Record<string, unknown>>;

/** A set of catalogs, as the layers that make no text know it. */
export interface Catalogs {
  negotiate(acceptLanguage: string | null | undefined): string;
}

/** Whose texts describe a failure. What is undefined is inherited from the enclosing schema or contract. */
export interface Scope {
  readonly messages?: Catalogs | undefined;
  readonly namespace?: string | undefined;
}

/** What is wrong with a value, wherever it stands and whoever reads it. */
export interface Reason {
  readonly code: string;
  readonly tokens?: Tokens | undefined;
  /** Picks a wording of the code, as `string` picks `minSize_string`. */
  readonly variant?: string | undefined;
  /** Used as it is when no locale has the code, and always for the code `invalid`. */
  readonly text?: string | undefined;
  readonly meta?: Tokens | undefined;
  /** The ways in which a union could have been met. Their paths start at the union. */
  readonly alternatives?: readonly Alternative[] | undefined;
  /** Made for one call, so its text is not worth caching. */
  readonly transient?: boolean | undefined;
  /** How it was last worded. Comparing the cache costs less than looking in it again. */
  last?: Wording;
}

/** The parts of a message that do not depend on its path. Unlike reasons, all wordings have one layout. */
export interface Wording {
  readonly code: string;
  readonly text: string;
  readonly tokens: Tokens;
  readonly meta: Tokens;
  /** True if the tokens and the meta are JSON, and hold nothing that can be changed in place. */
  readonly flat: boolean;
  /** The cache that holds it, if one does. */
  readonly cache: object | undefined;
}

/** One way in which a union could have been met. */
export interface Alternative {
  readonly reason: Reason;
  readonly path: Path;
  readonly scope?: Scope;
  /** True if the path holds a name that the sender chose, such as a record's key. The union's text then shows `*` for it. */
  readonly sent?: boolean;
}

/** One error, with the checks that it kept from running. It holds no text. */
export interface Failure {
  readonly reason: Reason;
  readonly path: LinkedPath;
  readonly scope: Scope;
  readonly hints: readonly Reason[];
  /** Inside a union, the length of the path to the innermost record on the way, if there is one. */
  readonly recordDepth?: number;
}

/** Fills what `inner` leaves open from `outer`. */
export function inheritScope(inner: Scope, outer: Scope): Scope {
  return { messages: inner.messages ?? outer.messages, namespace: inner.namespace ?? outer.namespace };
}

/** The reason for a limit that was passed. */
export function pastLimit(code: string, num: number): Reason {
  return { code, tokens: { num, count: num }, transient: true };
}
