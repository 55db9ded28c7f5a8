import {
  cached,
  inheritScope,
  type Alternative,
  type Catalogs,
  type Path,
  type Reason,
  type Scope,
  type Wording,
} from '../../../core/src/index.ts';
import { translatorFor } from './find-translator.ts';
import { toMessage, type Message } from './message.ts';
import type { TextRequest, Translator } from './translator.ts';

/** What stands in a union's text for a name that the sender chose. */
const SENT_NAME = '*';

// Keyed by loaded tags only.
const disjunctions = new Map<string, Intl.ListFormat>();

/** "a, b or c", in the translator's language. */
function joinWithOr(translator: Translator, texts: readonly string[]): string {
  const { locale } = translator;
  const joiner = translator.joiner('or');
  if (joiner) return [...new Set(texts)].join(joiner);
  return cached(disjunctions, locale, () => new Intl.ListFormat(locale, { type: 'disjunction' })).format(
    new Set(texts),
  );
}

/** How a union's text names the place of an alternative. Undefined if that is no key further in. */
function labelOf({ reason, path, sent }: Alternative, name: (path: Path) => string): string | undefined {
  if (sent) return SENT_NAME;
  if (reason.code === 'unknownKey' && path.length > 0) return name([...path.slice(0, -1), SENT_NAME]);
  return path.some((step) => typeof step === 'string') ? name(path) : undefined;
}

/** Turns reasons into messages, for one reading of a result. */
export class MessageWriter {
  readonly #locale: string | undefined;
  readonly #full: boolean;
  /** The catalogs that were last used, and their translator. Most failures of a result share them. */
  #messages: Catalogs | undefined;
  #translator: Translator | undefined;

  constructor(locale: string | undefined, full: boolean) {
    this.#locale = locale;
    this.#full = full;
  }

  /** The message of an error, or of a hint. It keeps `path`, so that must be the caller's to give away. */
  write(reason: Reason, path: Path, scope: Scope, hint: boolean): Message {
    const { namespace } = scope;
    const full = this.#full;
    const earlier = full === true ? undefined : this.#translatorOf(scope).recall(reason, path, namespace, hint);
    return toMessage(earlier ?? this.#translate({ reason, path, namespace, hint, full }, scope), path, hint);
  }

  #translate(request: TextRequest, scope: Scope): Wording {
    const translator = this.#translatorOf(scope);
    const texts = request.reason.alternatives?.map((each) => this.#alternativeText(each, request, scope));
    return translator.translate(
      texts ? { ...request, tokens: { alternatives: joinWithOr(translator, texts) } } : request,
    );
  }

  /** "Must be a string". An alternative that concerns a key further in names the whole way to it. */
  #alternativeText(alternative: Alternative, union: TextRequest, outer: Scope): string {
    const scope = inheritScope(alternative.scope ?? outer, outer);
    const { namespace } = scope;
    const label = labelOf(alternative, (inner) => this.#translatorOf(scope).pathLabel(union.path, inner, namespace));
    const path = [...union.path, ...alternative.path];
    const { reason } = alternative;
    const full = label !== undefined;
    return this.#translate({ reason, path, namespace, hint: false, full, label: label ?? union.label }, scope).text;
  }

  #translatorOf({ messages }: Scope): Translator {
    if (this.#translator === undefined || this.#messages !== messages) {
      this.#translator = translatorFor((this.#messages = messages), this.#locale);
    }
    return this.#translator;
  }
}
