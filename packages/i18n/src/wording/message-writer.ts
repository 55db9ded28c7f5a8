import {
  inheritScope,
  type Alternative,
  type Catalogs,
  type Path,
  type Reading,
  type Reason,
  type Scope,
  type Wording,
} from '../../../core/src/index.ts';
import { translatorFor } from './find-translator.ts';
import { toMessage, type Message } from './message.ts';
import type { TextRequest, Translator } from './translator.ts';
import { alternativeLabel, joinWithOr } from './union-text.ts';

/** Turns reasons into messages, for one reading of a result. */
export class MessageWriter {
  readonly #reading: Reading;
  /** The catalogs that were last used, and their translator. Most failures of a result share them. */
  #messages: Catalogs | undefined;
  #translator: Translator | undefined;

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  /** The message of an error, or of a hint. It keeps `path`, so that must be the caller's to give away. */
  write(reason: Reason, path: Path, scope: Scope, hint: boolean): Message {
    const { namespace } = scope;
    const { full, shownPath } = this.#reading;
    const earlier = full === true ? undefined : this.#translatorOf(scope).recall(reason, path, namespace, hint);
    const wording = earlier ?? this.#translate({ reason, path, namespace, hint, full }, scope);
    return toMessage(wording, shownPath === undefined ? path : shownPath(path, reason), hint);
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
    const label = alternativeLabel(this.#translatorOf(scope), alternative, { path: union.path, namespace });
    const path = [...union.path, ...alternative.path];
    const { reason } = alternative;
    const full = label !== undefined;
    return this.#translate({ reason, path, namespace, hint: false, full, label: label ?? union.label }, scope).text;
  }

  #translatorOf({ messages }: Scope): Translator {
    if (this.#translator === undefined || this.#messages !== messages) {
      this.#translator = translatorFor((this.#messages = messages), this.#reading.locale);
    }
    return this.#translator;
  }
}
