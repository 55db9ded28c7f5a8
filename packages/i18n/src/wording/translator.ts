import { cached, own, type Path, type Reason, type Tokens, type Wording } from '../../../core/src/index.ts';
import type { Bundle } from '../catalogs/bundle.ts';
import { languageOf } from '../tags.ts';
import { findText, rankTables, shows, type Found, type Tiers } from './lookup.ts';
import { tokenFormat } from './token-format.ts';

/** What `onMissing` hears when no locale has a text for a code. */
export interface MissingText {
  readonly code: string;
  readonly locale: string;
  readonly path: Path;
}

/** The tables for all paths that end in the same catalog key, and the texts already made from them. */
interface KeyTables {
  readonly errors: Tiers;
  readonly hints: Tiers;
  readonly words: Tiers;
  readonly errorTexts: WeakMap<Reason, Wording>;
  readonly hintTexts: WeakMap<Reason, Wording>;
}

const NONE: Tokens = Object.freeze({});

/** Makes text for the readers of one loaded locale. Its caches are keyed by what the catalogs hold, never by input. */
export class Translator {
  /** The tag of the reader's first language. */
  readonly locale: string;
  readonly #languages: readonly (readonly Bundle[])[];
  readonly #onMissing: ((missing: MissingText) => void) | undefined;
  /** Every ending of every key in the catalogs. */
  readonly #endings = new Set<string>();
  /** The words of the catalogs themselves, which belong to no key. */
  readonly #words: Tiers;
  readonly #joiners = new Map<string, string>();
  readonly #tablesByKey = new Map<string | undefined, Map<string | undefined, KeyTables>>();
  /** The place of every path, if no catalog names a key or a namespace. */
  readonly #only: KeyTables | undefined;

  /** `languages` holds the bundles of each language to try, in order. */
  constructor(languages: readonly (readonly Bundle[])[], onMissing?: (missing: MissingText) => void) {
    this.locale = languages[0]![0]!.tag;
    this.#languages = languages;
    this.#onMissing = onMissing;
    this.#words = rankTables(languages, ['words'], undefined, [undefined]);
    this.#tablesByKey.set(undefined, new Map());
    for (const { key, namespace } of languages.flat().flatMap((bundle) => bundle.tables)) {
      this.#tablesByKey.set(namespace, new Map());
      key?.split('.').forEach((_, start, names) => this.#endings.add(names.slice(start).join('.')));
    }
    if (this.#endings.size === 0 && this.#tablesByKey.size === 1) this.#only = this.#tables([], undefined);
  }

  /** Words an error or a hint. A reason with alternatives comes with `tokens` that are made from them. */
  wording(
    reason: Reason,
    path: Path,
    namespace: string | undefined,
    hint: boolean,
    full: boolean,
    tokens?: Tokens,
  ): Wording {
    const tables = this.#only ?? this.#tables(path, namespace);
    const { last } = reason;
    const cache = hint === true ? tables.hintTexts : tables.errorTexts;
    return last?.cache === cache && full === false ? last : this.#write(reason, path, tables, hint, full, tokens);
  }

  /** A key's label or description. With an empty path, a word of the catalog itself. */
  word(name: string, path: Path, namespace?: string): string | undefined {
    const found = findText(path.length > 0 ? this.#tables(path, namespace).words : this.#words, { code: name });
    return found && this.#fill(found);
  }

  /** A joiner, or `''`. Unlike a text, it is never borrowed from another language. */
  joiner(name: 'list' | 'or', tag: string = this.locale): string {
    return cached(this.#joiners, name + tag, () => {
      const tiers = this.#words.filter((tier) => languageOf(tier[0]!.bundle.tag) === languageOf(tag));
      return (findText(tiers, { code: name })?.template[0] as string) ?? '';
    });
  }

  #write(
    reason: Reason,
    path: Path,
    tables: KeyTables,
    hint: boolean,
    full: boolean,
    given: Tokens | undefined,
  ): Wording {
    // An alternative's text may hold a label, which differs among the keys of one place.
    const cache = full || reason.transient || given ? undefined : hint ? tables.hintTexts : tables.errorTexts;
    const earlier = cache?.get(reason);
    if (earlier) return (reason.last = earlier);

    const { code, text } = reason;
    const meta = reason.meta ?? NONE;
    const tokens = given ?? reason.tokens ?? NONE;
    const worded = (written: string, within?: object): Wording => ({
      code,
      text: written,
      tokens,
      meta,
      cache: within,
    });
    let found: Found | undefined;
    if (code !== 'invalid' || text === undefined) {
      found = findText(hint ? tables.hints : tables.errors, reason);
      if (!found) this.#onMissing?.({ code, locale: this.locale, path });
    }
    const known = found !== undefined;
    if (text === undefined) found ??= findText(tables.errors, { code: 'invalid' });

    const name = path.findLast((step) => typeof step === 'string');
    const label = (): string => {
      const labelled = findText(tables.words, { code: 'label' });
      return labelled ? this.#fill(labelled) : (name ?? '');
    };
    if (found && shows(found.template, 'label')) return worded(this.#fill(found, { label: label(), ...tokens }));
    const message = found ? this.#fill(found, tokens) : text!;
    if (known && cache) return cached(cache, reason, () => worded(message, cache));
    if (!full || name === undefined) return worded(message);
    return worded(this.#fill(findText(this.#words, { code: 'full' })!, { label: label(), message }));
  }

  #fill({ template, tag }: Found, tokens: Tokens = {}): string {
    // A text that pt-BR inherits from pt still shows Brazilian dates.
    const format = tokenFormat(languageOf(tag) === languageOf(this.locale) ? this.locale : tag);
    let text = '';
    for (const part of template) {
      if (typeof part === 'string') text += part;
      else {
        const value = own(tokens, part.name);
        const joiner = typeof value === 'object' ? this.joiner('list', tag) : '';
        text += value === undefined ? `{{${part.name}}}` : format(part.format ? part.format(value) : value, joiner);
      }
    }
    return text;
  }

  #tables(path: Path, namespace: string | undefined): KeyTables {
    let key: string | undefined;
    for (let index = this.#endings.size > 0 ? path.length : 0; index-- > 0;) {
      const name = path[index];
      if (typeof name !== 'string') continue;
      const longer = key === undefined ? name : `${name}.${key}`;
      if (!this.#endings.has(longer)) break;
      key = longer;
    }
    const tablesByKey = this.#tablesByKey.get(namespace);
    if (!tablesByKey) return this.#tables(path, undefined);
    return tablesByKey.get(key) ?? this.#addTables(tablesByKey, namespace, key);
  }

  #addTables(
    tablesByKey: Map<string | undefined, KeyTables>,
    namespace: string | undefined,
    key: string | undefined,
  ): KeyTables {
    const keys = [...(key?.split('.').map((_, start, names) => names.slice(start).join('.')) ?? []), undefined];
    return cached(tablesByKey, key, () => ({
      errors: rankTables(this.#languages, ['errors'], namespace, keys),
      hints: rankTables(this.#languages, ['hints', 'errors'], namespace, keys),
      words: rankTables(this.#languages, ['words'], namespace, keys.slice(0, -1)),
      errorTexts: new WeakMap(),
      hintTexts: new WeakMap(),
    }));
  }
}
