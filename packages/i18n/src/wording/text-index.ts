import { cached, type Path } from '../../../core/src/index.ts';
import type { Bundle } from '../catalogs/bundle.ts';
import type { Table } from '../catalogs/catalog.ts';

/** A table, with the bundle that reads its texts. */
export interface RankedTable {
  readonly bundle: Bundle;
  readonly table: Table;
}

/** The tables that can hold a text, in lookup order. Each tier has tables of equal rank, the latest catalog first. */
export type Tiers = readonly (readonly RankedTable[])[];

/** The tables for all paths that end in the same catalog key. */
export interface KeyTables {
  readonly errors: Tiers;
  readonly hints: Tiers;
  /** The key's label and description. */
  readonly words: Tiers;
  /** The labels of its members, if it is an enum. */
  readonly values: Tiers;
}

/** `a.b.c`, `b.c` and `c`. */
export const endingsOf = (key: string | undefined): string[] =>
  key?.split('.').map((_, start, names) => names.slice(start).join('.')) ?? [];

/** Knows which tables concern a path, for one order of languages. It keeps nothing by input, only by catalog key. */
export class TextIndex {
  /** The loaded tags, in the order in which they are tried. */
  readonly tags: readonly string[];
  /** The words of the catalogs themselves, which belong to no key. */
  readonly words: Tiers;
  /** The tables of every path, if no catalog names a key or a namespace. */
  readonly only: KeyTables | undefined;
  readonly #languages: readonly (readonly Bundle[])[];
  /** Every ending of every key in the catalogs. */
  readonly #endings = new Set<string>();
  readonly #byNamespace = new Map<string | undefined, Map<string | undefined, KeyTables>>([[undefined, new Map()]]);

  /** `bundles` has the latest catalog first. */
  constructor(tags: readonly string[], bundles: readonly Bundle[]) {
    this.tags = tags;
    this.#languages = tags.map((tag) => bundles.filter((bundle) => bundle.tag === tag));
    this.words = this.#rank(['words'], undefined, [undefined]);
    for (const { key, namespace } of this.#languages.flat().flatMap((bundle) => bundle.tables)) {
      this.#byNamespace.set(namespace, new Map());
      for (const ending of endingsOf(key)) this.#endings.add(ending);
    }
    this.only = this.#endings.size === 0 && this.#byNamespace.size === 1 ? this.tablesAt([], undefined) : undefined;
  }

  /** The tables for a path in a namespace. */
  tablesAt(path: Path, namespace: string | undefined): KeyTables {
    const byKey = this.#byNamespace.get(namespace);
    if (!byKey) return this.tablesAt(path, undefined);
    const key = this.#longestKey(path);
    return byKey.get(key) ?? this.#addTables(namespace, key);
  }

  #longestKey(path: Path): string | undefined {
    let key: string | undefined;
    for (let index = this.#endings.size > 0 ? path.length : 0; index-- > 0;) {
      const name = path[index];
      if (typeof name !== 'string') continue;
      const longer = key === undefined ? name : `${name}.${key}`;
      if (!this.#endings.has(longer)) break;
      key = longer;
    }
    return key;
  }

  #addTables(namespace: string | undefined, key: string | undefined): KeyTables {
    const keys = endingsOf(key);
    return cached(this.#byNamespace.get(namespace)!, key, () => ({
      errors: this.#rank(['errors'], namespace, [...keys, undefined]),
      hints: this.#rank(['hints', 'errors'], namespace, [...keys, undefined]),
      words: this.#rank(['words'], namespace, keys),
      values: this.#rank(['values'], namespace, keys),
    }));
  }

  /** Orders tables by language, then section, then namespace before none, then longer key before shorter. */
  #rank(sections: Table['section'][], namespace: string | undefined, keys: (string | undefined)[]): Tiers {
    const tiers: RankedTable[][] = [];
    for (const bundles of this.#languages) {
      for (const section of sections) {
        for (const space of new Set([namespace, undefined])) {
          for (const key of keys) {
            const fits = (table: Table): boolean =>
              table.section === section && table.namespace === space && table.key === key;
            const tier = bundles.flatMap((bundle) => bundle.tables.filter(fits).map((table) => ({ bundle, table })));
            if (tier.length > 0) tiers.push(tier);
          }
        }
      }
    }
    return tiers;
  }
}
