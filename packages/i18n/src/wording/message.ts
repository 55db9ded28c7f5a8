import { cached, inheritScope, type Path, type Reason, type Scope, type Tokens } from '../../../core/src/index.ts';
import { translatorFor } from './find-translator.ts';
import type { Translator } from './translator.ts';

/** One error or hint, in the reader's language. */
export interface Message {
  readonly code: string;
  readonly path: Path;
  readonly text: string;
  readonly tokens: Tokens;
  readonly meta: Tokens;
  /** True for a hint, false for an error. */
  readonly hint: boolean;
}

/** How messages are read. */
export interface ReadOptions {
  /** A language tag. Any text is safe here: one that matches no catalog gives the default locale. */
  readonly locale?: string | undefined;
  /** Puts the key's label before each text. */
  readonly full?: boolean | undefined;
}

const disjunctions = new Map<string, Intl.ListFormat>();

/** Turns a reason into text. `reader` must be the one for `scope` and `locale`. */
export function toMessage(
  translator: Translator,
  reason: Reason,
  path: Path,
  scope: Scope,
  hint: boolean,
  locale: string | undefined,
  full: boolean,
): Message {
  const joined =
    reason.alternatives === undefined ? undefined : alternativeTokens(translator, reason, path, scope, locale);
  const { code, text, tokens, meta } = translator.wording(reason, path, scope.namespace, hint, full, joined);
  return { code, path, text, tokens, meta, hint };
}

/** "Must be a string or must be an integer". An alternative that concerns a key further in names that key. */
function alternativeTokens(
  translator: Translator,
  union: Reason,
  at: Path,
  outer: Scope,
  locale: string | undefined,
): Tokens {
  const texts = union.alternatives!.map(({ reason, path, scope = outer }) => {
    const inner = inheritScope(scope, outer);
    const named = path.some((step) => typeof step === 'string');
    return toMessage(translatorFor(inner.messages, locale), reason, [...at, ...path], inner, false, locale, named).text;
  });
  const joiner = translator.joiner('or');
  if (joiner) return { alternatives: [...new Set(texts)].join(joiner) };
  const or = cached(
    disjunctions,
    translator.locale,
    () => new Intl.ListFormat(translator.locale, { type: 'disjunction' }),
  );
  return { alternatives: or.format(new Set(texts)) };
}
