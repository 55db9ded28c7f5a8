import { cached, type Tokens } from '../../../core/src/index.ts';
import type { Catalog } from '../catalogs/catalog.ts';
import { tokenIn } from '../catalogs/template.ts';
import { inRegion, parseTag, sameLanguage } from '../tags.ts';
import type { FormTokens } from './form-tokens.ts';
import { findText, type Found } from './lookup.ts';
import type { TextIndex, Tiers } from './text-index.ts';
import { tokenFormat } from './token-format.ts';
import { NO_TOKENS } from './token-values.ts';

/** What may be put into a text. */
export interface Material {
  readonly tokens: Tokens;
  readonly label?: () => string;
  /** The label of a member of the token `list`, if it has one. */
  readonly memberLabel?: ((member: unknown) => string | undefined) | undefined;
  readonly form?: FormTokens | undefined;
}

/** A text with its tokens put in. */
export interface Filled {
  readonly text: string;
  readonly showsLabel: boolean;
  /** True if a placeholder had no token. */
  readonly incomplete: boolean;
}

/** Puts tokens into texts, for the readers of one locale. */
export class TextFiller {
  readonly #index: TextIndex;
  readonly #regionalTags: readonly string[];
  readonly #formatTags = new Map<string, string>();
  readonly #joiners = new Map<string, string>();

  /** A text shows numbers and dates as in the region of the first of `regionalTags` that has its language. */
  constructor(index: TextIndex, regionalTags: readonly string[]) {
    this.#index = index;
    this.#regionalTags = regionalTags;
  }

  /** A text with its tokens put in. */
  fill({ template, bundle: { tag } }: Found, material: Material = { tokens: NO_TOKENS }): Filled {
    const { tokens, label, memberLabel, form } = material;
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
        if (value === undefined) value = form?.extraToken(name);
        if (name === 'list' && (memberLabel ?? form) && Array.isArray(value)) {
          value = value.map((member: unknown) => memberLabel?.(member) ?? form?.write(member, name) ?? member);
        }
        incomplete ||= value === undefined;
        return value;
      },
      tokens,
      write: (value, name = '') =>
        form?.write(value, name) ??
        tokenFormat(formatTag)(value, typeof value === 'object' ? this.joiner('list', tag) : ''),
      zoneOf: (value) => form?.zoneOf(value),
      formatTag,
      tags: this.#index.tags,
    });
    return { text, showsLabel, incomplete };
  }

  /** A word that has no tokens. */
  word(words: Tiers, name: string, inForm = false): string | undefined {
    const found = findText(words, { code: name, variant: inForm ? 'form' : undefined });
    return found && this.fill(found).text;
  }

  /** A joiner, or `''`. Unlike a text, it is never borrowed from another language. */
  joiner(name: keyof NonNullable<Catalog['joiners']>, tag: string): string {
    return cached(this.#joiners, name + tag, () => {
      const words = this.#index.words.filter((tier) => sameLanguage(tier[0]!.bundle.tag, tag));
      return this.word(words, name) ?? '';
    });
  }

  /** What joins a label to a text whose verb is singular, if the label may be a plural. Otherwise `''`. */
  joinerAfterPlural(label: string, tag: string): string {
    const endings = this.joiner('pluralEndings', tag).match(/\S+/g);
    const isPlural = (word: string): boolean => endings!.some((ending) => word.endsWith(ending));
    return endings && label.toLowerCase().split(/\P{L}/u).some(isPlural) ? this.joiner('afterPlural', tag) : '';
  }

  /** A text in `pt` shows Brazilian dates to a reader in Brazil. An English one does not. */
  #formatTag(tag: string): string {
    return cached(this.#formatTags, tag, () => {
      const regional = this.#regionalTags.find((each) => sameLanguage(each, tag));
      return regional === undefined ? tag : inRegion(tag, parseTag(regional)!.region);
    });
  }
}
