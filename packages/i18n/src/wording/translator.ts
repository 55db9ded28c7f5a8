import { cached, type Path, type Reason, type Tokens, type Wording } from '../../../core/src/index.ts';
import { isReservedCode } from '../catalogs/reserved-codes.ts';
import { tokenIn } from '../catalogs/template.ts';
import { inRegion, parseTag, sameLanguage } from '../tags.ts';
import { findText, isShipped, type Found } from './lookup.ts';
import type { KeyTables, TextIndex } from './text-index.ts';
import { tokenFormat } from './token-format.ts';
import { NO_TOKENS, isFlat } from './token-values.ts';

/** What `onMissing` hears when no locale has a text for a code. */
export interface MissingText {
  readonly code: string;
  readonly locale: string;
  readonly path: Path;
}

/** What is to be put into words. */
export interface TextRequest {
  readonly reason: Reason;
  readonly path: Path;
  readonly namespace: string | undefined;
  readonly hint: boolean;
  /** Puts the label before the text. */
  readonly full: boolean;
  /** Takes the place of the label of the path's last key. */
  readonly label?: string | undefined;
  /** Takes the place of the reason's tokens. */
  readonly tokens?: Tokens | undefined;
}

/** The wordings already made from the tables of one key. */
interface Wordings {
  readonly errors: WeakMap<Reason, Wording>;
  readonly hints: WeakMap<Reason, Wording>;
}

/** A text with its tokens put in. */
interface Filled {
  readonly text: string;
  readonly showsLabel: boolean;
  /** True if a placeholder had no token. */
  readonly incomplete: boolean;
}

/** Makes text for the readers of one locale. Its caches are keyed by what the catalogs hold, never by input. */
export class Translator {
  /** The loaded tag of the reader's first language. */
  readonly locale: string;
  /** The reader's own tag, whole, whether or not it has a catalog. For a reader without one, the default locale. */
  readonly readerLocale: string;
  readonly #index: TextIndex;
  readonly #regionalTags: readonly string[];
  readonly #onMissing: ((missing: MissingText) => void) | undefined;
  readonly #formatTags = new Map<string, string>();
  readonly #joiners = new Map<string, string>();
  readonly #wordings = new Map<KeyTables, Wordings>();
  /** The wordings of every path, if no catalog names a key or a namespace. */
  readonly #only: Wordings | undefined;

  /** A text shows numbers and dates as in the region of the first of `regionalTags` that has its language. */
  constructor(
    index: TextIndex,
    wanted: string,
    regionalTags: readonly string[],
    onMissing?: (missing: MissingText) => void,
  ) {
    this.locale = index.tags[0]!;
    this.readerLocale = wanted.trim().replaceAll('_', '-') || this.locale;
    this.#index = index;
    this.#regionalTags = regionalTags;
    this.#onMissing = onMissing;
    this.#only = index.only && this.#wordingsOf(index.only);
  }

  /** The wording without a label that `translate` has made before, if any. Most readings need no more than this. */
  recall(reason: Reason, path: Path, namespace: string | undefined, hint: boolean): Wording | undefined {
    const wordings = this.#only ?? this.#wordingsOf(this.#index.tablesAt(path, namespace));
    const cache = hint === true ? wordings.hints : wordings.errors;
    const { last } = reason;
    if (last?.cache === cache) return last;
    const earlier = cache.get(reason);
    return earlier && (reason.last = earlier);
  }

  /** Words an error or a hint. */
  translate(request: TextRequest): Wording {
    const { reason, path, namespace, hint, full } = request;
    const { code } = reason;
    const meta = reason.meta ?? NO_TOKENS;
    const tokens = request.tokens ?? reason.tokens ?? NO_TOKENS;
    const tables = this.#index.tablesAt(path, namespace);
    const name = request.label ?? path.findLast((step) => typeof step === 'string');
    const label = (): string => request.label ?? this.#word(tables, 'label') ?? name ?? '';

    const known = this.#findKnown(request, tables);
    let found = known ?? (reason.text === undefined ? findText(tables.errors, { code: 'invalid' }) : undefined);
    let filled = found && this.#fill(found, tokens, label);
    // A rule may use a built-in code without the tokens that its text needs.
    if (filled?.incomplete && reason.text !== undefined && isReservedCode(code)) found = filled = undefined;

    let text = filled?.text ?? reason.text!;
    const showsLabel = filled?.showsLabel === true;
    if (full && !showsLabel && name !== undefined) {
      text = this.#fill(this.#fullTemplate(found), { label: label(), message: text }).text;
    }

    // Keys that share their tables may differ in their labels, and an alternative's text may hold one.
    const reusable = known && !full && !showsLabel && !reason.transient && !request.tokens;
    const cache = reusable ? this.#wordingsOf(tables)[hint ? 'hints' : 'errors'] : undefined;
    const wording = { code, text, tokens, meta, flat: isFlat(tokens) && isFlat(meta), cache };
    cache?.set(reason, wording);
    return wording;
  }

  /** A key's label or description. With an empty path, a word of the catalog itself. */
  word(name: string, path: Path, namespace?: string): string | undefined {
    return this.#word(path.length > 0 ? this.#index.tablesAt(path, namespace) : this.#index, name);
  }

  /** The label that the catalogs give to the last key of a path, and how many keys of the path its entry names. */
  labelAt(path: Path, namespace: string | undefined): { text: string; keys: number } | undefined {
    const found = findText(this.#index.tablesAt(path, namespace).words, { code: 'label' });
    return found && { text: this.#fill(found).text, keys: found.table.key!.split('.').length };
  }

  /** A joiner, or `''`. Unlike a text, it is never borrowed from another language. */
  joiner(name: 'list' | 'or', tag: string = this.locale): string {
    return cached(this.#joiners, name + tag, () => {
      const words = this.#index.words.filter((tier) => sameLanguage(tier[0]!.bundle.tag, tag));
      return this.#word({ words }, name) ?? '';
    });
  }

  /** The catalogs' text for the reason's own code. */
  #findKnown({ reason, path, hint }: TextRequest, tables: KeyTables): Found | undefined {
    if (reason.code === 'invalid' && reason.text !== undefined) return undefined;
    const found = findText(hint ? tables.hints : tables.errors, reason);
    if (!found) this.#onMissing?.({ code: reason.code, locale: this.locale, path: [...path] });
    return found;
  }

  /** What joins a label and a text. */
  #fullTemplate(text: Found | undefined): Found {
    const { words } = this.#index;
    const general = findText(words, { code: 'full' })!;
    const beside = words.map((tier) => tier.filter(({ bundle }) => bundle === text?.bundle));
    const own = findText(beside, { code: 'ownFull' });
    const overruled = own && !isShipped(general, 'full') && sameLanguage(general.bundle.tag, own.bundle.tag);
    return own && !overruled ? own : general;
  }

  #word({ words }: Pick<KeyTables, 'words'>, name: string): string | undefined {
    const found = findText(words, { code: name });
    return found && this.#fill(found).text;
  }

  #fill({ template, bundle: { tag } }: Found, tokens: Tokens = NO_TOKENS, label?: () => string): Filled {
    let showsLabel = false;
    let incomplete = false;
    const formatTag = this.#formatTag(tag);
    const text = template({
      token(name) {
        let value = tokenIn(tokens, name);
        if (name === 'label') {
          showsLabel = true;
          value ??= label?.();
        }
        incomplete ||= value === undefined;
        return value;
      },
      tokens,
      write: (value) => tokenFormat(formatTag)(value, typeof value === 'object' ? this.joiner('list', tag) : ''),
      formatTag,
      tags: this.#index.tags,
    });
    return { text, showsLabel, incomplete };
  }

  /** A text in `pt` shows Brazilian dates to a reader in Brazil. An English one does not. */
  #formatTag(tag: string): string {
    return cached(this.#formatTags, tag, () => {
      const regional = this.#regionalTags.find((each) => sameLanguage(each, tag));
      return regional === undefined ? tag : inRegion(tag, parseTag(regional)!.region);
    });
  }

  #wordingsOf(tables: KeyTables): Wordings {
    return cached(this.#wordings, tables, () => ({ errors: new WeakMap(), hints: new WeakMap() }));
  }
}
