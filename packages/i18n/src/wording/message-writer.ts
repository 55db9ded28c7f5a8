import {
  NONE,
  inheritScope,
  type Alternative,
  type Catalogs,
  type OwnTexts,
  type Path,
  type Reading,
  type Reason,
  type Scope,
  type Tokens,
  type Wording,
} from '../../../core/src/index.ts';
import { hasMessages } from './beside-keys.ts';
import { translatorFor } from './find-translator.ts';
import { toMessage, type Message } from './message.ts';
import { NO_TOKENS } from './token-values.ts';
import { lastKeyOf, type Label, type TextRequest, type Translator } from './translator.ts';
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

  /**
   * The message of an error, or of a hint. It keeps `path`, so that must be the caller's to give away.
   * `texts` take the place of those that the reading has at the path.
   */
  write(reason: Reason, path: Path, scope: Scope, hint: boolean, texts?: OwnTexts): Message {
    const { full, shownPath } = this.#reading;
    // A rule's literal text is the same in every language.
    if (reason.code === 'invalid' && reason.text !== undefined && full === false && !reason.tokens && !reason.meta) {
      const shown = shownPath === undefined ? path : shownPath(path, reason);
      return { code: 'invalid', path: shown, text: reason.text, tokens: NO_TOKENS, meta: NO_TOKENS, hint };
    }
    const beside = this.#textsBeside(path, texts);
    const mayRecall = full === false && (beside.length === 0 || !hasMessages(beside));
    const earlier = mayRecall ? this.#translatorOf(scope).recall(reason, path, scope, hint) : undefined;
    const wording = earlier ?? this.#translate({ reason, path, scope, beside, hint, full });
    return toMessage(wording, shownPath === undefined ? path : shownPath(path, reason), hint);
  }

  #translate(request: TextRequest): Wording {
    const translator = this.#translatorOf(request.scope);
    // Spelt out, because V8 takes microseconds to add properties to a spread object.
    const { reason, path, scope, beside, hint, full, label } = request;
    const { timeZone } = this.#reading;
    return translator.translate({
      reason,
      path,
      scope,
      beside,
      hint,
      full,
      label,
      timeZone,
      tokens: this.#wordedTokens(request),
    });
  }

  /** The tokens of a reason, if some of them are words: a union's alternatives, or the labels of other keys. */
  #wordedTokens(request: TextRequest): Tokens | undefined {
    const { reason, scope } = request;
    const texts = reason.alternatives?.map((each) => this.#alternativeText(each, request));
    if (texts) return { alternatives: joinWithOr(this.#translatorOf(scope), texts) };
    if (!reason.keyTokens) return undefined;
    const labelled = Object.entries(reason.keyTokens).map(([name, keys]): [string, unknown] => {
      const labels = keys.map(({ path, texts: own }) => this.#labelAt(path, scope, own)?.text ?? lastKeyOf(path) ?? '');
      return [name, labels.length === 1 ? labels[0] : Object.freeze(labels)];
    });
    return { ...reason.tokens, ...Object.fromEntries(labelled) };
  }

  /** "Must be a string". An alternative that concerns a key further in names the whole way to it. */
  #alternativeText(alternative: Alternative, union: TextRequest): string {
    const scope = inheritScope(alternative.scope ?? union.scope, union.scope);
    const label = alternativeLabel(alternative, (inner) => this.#labelAt([...union.path, ...inner], scope));
    const path = [...union.path, ...alternative.path];
    const beside = alternative.path.length === 0 ? union.beside : this.#textsBeside(path);
    const { reason } = alternative;
    const full = label !== undefined;
    return this.#translate({ reason, path, scope, beside, hint: false, full, label: label ?? union.label }).text;
  }

  #labelAt(path: Path, scope: Scope, texts?: OwnTexts): Label | undefined {
    return this.#translatorOf(scope).labelAt(path, scope.namespace, this.#textsBeside(path, texts));
  }

  /** As in a catalog, the texts of a list serve its members too, after their own. */
  #textsBeside(path: Path, given?: OwnTexts): readonly OwnTexts[] {
    const { textsAt } = this.#reading;
    if (given !== undefined) return [given];
    if (textsAt === undefined) return NONE;
    const own = textsAt(path);
    const ofList = typeof path.at(-1) === 'number' ? this.#textsBeside(path.slice(0, -1)) : NONE;
    return own === undefined ? ofList : [own, ...ofList];
  }

  #translatorOf({ messages }: Scope): Translator {
    if (this.#translator === undefined || this.#messages !== messages) {
      this.#translator = translatorFor((this.#messages = messages), this.#reading.locale);
    }
    return this.#translator;
  }
}
