import type { Reason } from '../../../core/src/index.ts';
import type { Bundle, Template } from '../catalogs/bundle.ts';
import type { Table } from '../catalogs/catalog.ts';

/** A text that a lookup found, with the language that it is in. */
export interface Found {
  readonly template: Template;
  readonly tag: string;
}

/** Tables of equal rank, the latest catalog first. */
type Tier = readonly { readonly bundle: Bundle; readonly texts: Table['texts'] }[];

/** The tables that can hold a text, in lookup order. */
export type Tiers = readonly Tier[];

/** Whether a text has a place for a token. */
export function shows(template: Template, token: string): boolean {
  return template.some((part) => typeof part !== 'string' && part.name === token);
}

/** Orders tables by language, then section, then namespace before none, then longer key before shorter. */
export function rankTables(
  languages: readonly (readonly Bundle[])[],
  sections: readonly Table['section'][],
  namespace: string | undefined,
  keys: readonly (string | undefined)[],
): Tiers {
  const tiers: Tier[] = [];
  for (const bundles of languages) {
    for (const section of sections) {
      for (const space of new Set([namespace, undefined])) {
        for (const key of keys) {
          const fits = (table: Table): boolean =>
            table.section === section && table.namespace === space && table.key === key;
          const tier = bundles.flatMap((bundle) => bundle.tables.filter(fits).map(({ texts }) => ({ bundle, texts })));
          if (tier.length > 0) tiers.push(tier);
        }
      }
    }
  }
  return tiers;
}

/**
 * Finds the text of a code. Within a tier, a later catalog's plain `minSize` beats an earlier one's
 * `minSize_string_other`, and a missing plural form falls back to `_other` rather than to another language.
 */
export function findText(tiers: Tiers, { code, variant, tokens }: Reason): Found | undefined {
  const names = variant === undefined ? [code] : [`${code}_${variant}`, code];
  const ranged = variant !== undefined && /range$/i.test(variant);
  const count = tokens?.count;
  const counted = typeof count === 'number' || typeof count === 'bigint';
  for (const tier of tiers) {
    const form = counted ? `_${tier[0]!.bundle.plurals().select(Number(count))}` : '';
    for (const endings of [[count === 0 ? '_zero' : form, form, ''], ['_other']]) {
      for (const { bundle, texts } of tier) {
        for (const name of names) {
          for (const ending of endings) {
            const text = texts.get(name + ending);
            if (text === undefined) continue;
            const template = bundle.parse(text);
            // A text that shows an exact size would misstate a range.
            const exact = name === code && ranged && (shows(template, 'num') || shows(template, 'count'));
            if (!exact) return { template, tag: bundle.tag };
          }
        }
      }
    }
  }
  return undefined;
}
