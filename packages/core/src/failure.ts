import { demand, demandKnown } from './definition-error.ts';
import type { LinkedPath } from './linked-path.ts';
import { isObject } from './objects.ts';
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
  /** Set where a person typed the value. Its texts then speak to a person, and show values as they can be typed back. */
  readonly form?: FormSettings | undefined;
}

/** The settings that override how the reader's locale writes numbers, dates and times. */
export interface FormSettings {
  readonly timeZone: string | undefined;
  readonly decimalMark: '.' | ',' | undefined;
  readonly dateOrder: 'dmy' | 'mdy' | undefined;
}

/** A text, or a text for each language tag. It may hold tokens. */
export type LocalizedText = string | Readonly<Record<string, string>>;

/** The texts that were written beside a key or a type, with `label()` and `messages()`. */
export interface OwnTexts {
  readonly label?: LocalizedText | undefined;
  /** By code. */
  readonly messages?: Readonly<Record<string, LocalizedText>> | undefined;
}

/** How the failures of one result are put into words. */
export interface Reading {
  readonly locale: string | undefined;
  /** The zone that the call named. It wins over a form's own. */
  readonly timeZone?: string | undefined;
  /** Puts the label before each text. */
  readonly full: boolean;
  /** Gives the texts beside the key at a path. The label of an array's member is that of the array, unless it has one. */
  readonly textsAt?: ((path: Path) => OwnTexts | undefined) | undefined;
  /** Gives the path that a message shows in place of the declared one. */
  readonly shownPath?: ((path: Path, reason: Reason) => Path) | undefined;
}

/** What is wrong with a value, wherever it stands and whoever reads it. */
export interface Reason {
  readonly code: string;
  readonly tokens?: Tokens | undefined;
  /** Tokens that name other keys, by their paths. They are shown as those keys' labels. */
  readonly keyTokens?: Readonly<Record<string, readonly NamedKey[]>> | undefined;
  /** The name of the scalar type that the tokens are values of, where that is known. */
  readonly valueType?: string | undefined;
  /** Picks a wording of the code, as `string` picks `minSize_string`. */
  readonly variant?: string | undefined;
  /** Used as it is when no locale has the code, and always for the code `invalid`. */
  readonly text?: string | undefined;
  readonly meta?: Tokens | undefined;
  /** The ways in which a union could have been met. Their paths start at the union. */
  readonly alternatives?: readonly Alternative[] | undefined;
  /** The failures of each branch of a union. The first `depth` keys of their paths lead to the union. */
  readonly branches?: { readonly depth: number; readonly failures: readonly (readonly Failure[])[] } | undefined;
  /** Made for one call, so its text is not worth caching. */
  readonly transient?: boolean | undefined;
  /** How it was last worded. Checking that this came from the reader's cache is faster than a look-up in that cache. */
  last?: Wording;
}

/** The parts of a message that do not depend on its path. Unlike reasons, all wordings have one layout. */
export interface Wording {
  readonly code: string;
  readonly text: string;
  readonly tokens: Tokens;
  readonly meta: Tokens;
  /** True if the tokens and the meta are JSON, and are frozen throughout, so that messages can share them. */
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

/** One error, not yet put into words. Its hints are the predicates that it kept from running. */
export interface Failure {
  readonly reason: Reason;
  readonly path: LinkedPath;
  readonly scope: Scope;
  readonly hints: readonly Reason[];
  /** It is shown, but does not fail the result. */
  readonly warning?: boolean | undefined;
  /** For a failure that was merged from another result, the texts beside its key there. */
  readonly texts?: OwnTexts | undefined;
  /** Inside a union, the length of the path to the innermost record on the way, if there is one. */
  readonly recordDepth?: number;
}

/** Fills what `inner` leaves open from `outer`. */
export function inheritScope(inner: Scope, outer: Scope): Scope {
  return {
    messages: inner.messages ?? outer.messages,
    namespace: inner.namespace ?? outer.namespace,
    form: inner.form,
  };
}

/** The reason for a limit that was passed. */
export function pastLimit(code: string, num: number): Reason {
  return { code, tokens: { num, count: num }, transient: true };
}

/** A failure that a locale can translate. */
export interface FailureDetails {
  /** Names the text in the catalogs. `invalid` unless set. */
  readonly code?: string;
  /** Values for the placeholders of that text. */
  readonly tokens?: Tokens;
  /** Used as it is when no locale has the code. */
  readonly text?: string;
  /** Comes back on the message, for the application's own use. */
  readonly meta?: Tokens;
}

/** Reads the argument of `failure()` in a rule, or of `fail()` in a conversion. */
export function toReason(given: unknown, more: unknown): Reason {
  if (typeof given === 'string' && more === undefined) return { code: 'invalid', text: given, transient: true };
  const failure = typeof given === 'string' ? { text: given } : given;
  const cure = "failure() takes a text, or an object such as { code: 'tooYoung', tokens: { count: 18 } }.";
  demand(isObject(failure) && !isObject(more), cure);
  demandKnown(failure, ['code', 'tokens', 'text', 'meta'], 'part of a failure');
  const { code = 'invalid', tokens, text, meta } = failure as Partial<Reason>;
  demand(typeof code === 'string' && typeof (text ?? '') === 'string', cure);
  return { code, tokens: tokens && { ...tokens }, text, meta, transient: true };
}

/** Lays some texts over others. */
export function mergeTexts(under: OwnTexts | undefined, over: OwnTexts): OwnTexts {
  const messages = (under?.messages ?? over.messages) && { ...under?.messages, ...over.messages };
  return { label: over.label ?? under?.label, messages };
}

/** Another key that a message names by its label. */
export interface NamedKey {
  readonly path: Path;
  /** What was written beside it, if it comes from a merged result. */
  readonly texts?: OwnTexts | undefined;
}
