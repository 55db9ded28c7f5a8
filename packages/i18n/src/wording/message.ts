import { isPlain, type Path, type Tokens, type Wording } from '../../../core/src/index.ts';
import { NO_TOKENS, copyTokens, jsonOfTokens } from './token-values.ts';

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
  /** With `'input'`, paths are as they were sent: the alias or spelling of each key, and a row's index before gaps closed. */
  readonly paths?: 'declared' | 'input' | undefined;
}

/** Gives an object its JSON form. The method is not enumerable, so comparisons and logs do not see it. */
function addToJson<T extends object>(target: T, json: (target: T) => unknown): T {
  // A token may be named `toJSON`. The message's own method still serves then.
  if (Object.hasOwn(target, 'toJSON')) return target;
  return Object.defineProperty(target, 'toJSON', { value: () => json(target), writable: true, configurable: true });
}

function withDeepCopies({ code, text, tokens, meta }: Wording, path: Path, hint: boolean): Message {
  const copy = (values: Tokens): Tokens => {
    if (values === NO_TOKENS) return values;
    const copied = copyTokens(values);
    return isPlain(copied) ? addToJson(copied, jsonOfTokens) : copied;
  };
  return addToJson({ code, path, text, tokens: copy(tokens), meta: copy(meta), hint }, (message) => ({
    ...message,
    tokens: jsonOfTokens(message.tokens),
    meta: jsonOfTokens(message.meta),
  }));
}

/** A message that shares nothing changeable with its wording, which other calls use too. It keeps `path` itself. */
export function toMessage(wording: Wording, path: Path, hint: boolean): Message {
  if (wording.flat === false) return withDeepCopies(wording, path, hint);
  const { code, text, tokens, meta } = wording;
  return { code, path, text, tokens, meta, hint };
}
