// The texts that `.label()` and `.messages()` put beside a key, as tables that are searched like a catalog's.
import { cached, type OwnTexts } from '../../../core/src/index.ts';
import { plainBundle } from '../catalogs/plain-bundle.ts';
import { matchTags, normalizeTag, sameLanguage } from '../tags.ts';
import type { Found } from './lookup.ts';
import type { RankedTable, Tiers } from './text-index.ts';

/** Texts as they were written, by name. */
type Named = NonNullable<OwnTexts['messages']>;
/** Texts by language tag and then by name. Those that name no language are under `''`. */
type ByLanguage = Map<string, Map<string, string>>;

function byLanguage(texts: Named): ByLanguage {
  const languages: ByLanguage = new Map();
  for (const [name, given] of Object.entries(texts)) {
    for (const [written, text] of Object.entries(typeof given === 'string' ? { '': given } : given)) {
      const tag = written && normalizeTag(written);
      if (tag !== undefined && text) cached(languages, tag, () => new Map()).set(name, text);
    }
  }
  return languages;
}

/** True if any of these words a code. A label alone changes no text that does not show it. */
export function hasMessages(beside: readonly OwnTexts[]): boolean {
  return beside.some(({ messages }) => messages !== undefined);
}

/** Searches the texts beside keys for one reader. */
export class BesideKeys {
  readonly #wanted: readonly string[];
  readonly #served: string;
  readonly #defaultTag: string;
  /** The tables that serve each wanted tag. */
  readonly #tiers = new WeakMap<object, Tiers[]>();

  /** `tags` are those of the catalogs that serve the reader. A text that names no language is in `defaultTag`. */
  constructor(readerLocale: string, tags: readonly string[], defaultTag: string) {
    this.#wanted = [readerLocale, ...tags];
    this.#served = tags[0]!;
    this.#defaultTag = defaultTag;
  }

  /**
   * What `search` finds beside the key, if anything, unless a catalog words it for this very key in as good a language.
   * The texts that are nearest to the value come first in `beside`.
   */
  find(
    beside: readonly OwnTexts[],
    section: 'errors' | 'words',
    catalogs: Tiers,
    search: (tiers: Tiers) => Found | undefined,
  ): Found | undefined {
    if (beside.length === 0) return undefined;
    const all = beside.flatMap((texts) => {
      const given = section === 'errors' ? texts.messages : texts.label && { label: texts.label };
      return given ? [cached(this.#tiers, section === 'errors' ? given : texts, () => this.#rank(given, section))] : [];
    });
    if (!search(all.flat(2))) return undefined;
    const ofKey = catalogs.filter((tier) => tier[0]!.table.key !== undefined);
    return search(
      this.#wanted.flatMap((tag, rank) => [
        ...ofKey.filter((tier) => sameLanguage(tier[0]!.bundle.tag, tag)),
        ...all.flatMap((tiers) => tiers[rank]!),
      ]),
    );
  }

  #rank(texts: Named, section: 'errors' | 'words'): Tiers[] {
    const languages = byLanguage(texts);
    const tags = [...languages.keys()].filter(Boolean);
    const tierOf = (tag: string): RankedTable[] => {
      const table = { section, namespace: undefined, key: undefined, texts: languages.get(tag)! };
      return [{ bundle: plainBundle(tag || this.#defaultTag, [table], () => false), table }];
    };
    // A text that names no language serves every reader, so it comes before the languages that they fall back on.
    return this.#wanted.map((wanted) =>
      [...matchTags(wanted, tags), ...(languages.has('') && wanted === this.#served ? [''] : [])].map(tierOf),
    );
  }
}
