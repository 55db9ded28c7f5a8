// Which of the catalogs' texts words a reason.
import type { Reason } from '../../../core/src/index.ts';
import { isReservedCode } from '../catalogs/reserved-codes.ts';
import { tokensOf, type Template } from '../catalogs/template.ts';
import type { RankedTable, Tiers } from './text-index.ts';

/** A text that a lookup found, and where. */
export interface Found extends RankedTable {
  readonly template: Template;
}

/** Whether a table's text for a name is Proviso's own. Shipped catalogs have no keys, namespaces or hints. */
export function isShipped({ bundle, table }: RankedTable, name: string): boolean {
  const general = table.section !== 'hints' && (table.key ?? table.namespace) === undefined;
  return general && bundle.isShipped(name, table.texts.get(name)!);
}

/** The wordings of a reason's code that suit it, best first. The plain code comes after them. */
function variantsOf({ variant, tokens }: Reason): string[] {
  if (variant === 'time' || (variant === 'date' && typeof tokens?.num === 'string')) return ['time', 'date'];
  return variant === undefined ? [] : [variant];
}

/**
 * Finds the text of a code. Within a tier, a later catalog's plain `minSize` beats an earlier one's
 * `minSize_string_other`, and a missing plural form falls back to `_other` rather than to another language.
 */
export function findText(tiers: Tiers, reason: Reason): Found | undefined {
  const { code, variant, tokens } = reason;
  const variants = variantsOf(reason).map((each) => `${code}_${each}`);
  const names = [...variants, code];
  const ranged = variant !== undefined && /range$/i.test(variant);
  const keepsOwnText = reason.text !== undefined && !isReservedCode(code);

  const usable = (ranked: RankedTable, name: string, ending: string): Found | undefined => {
    const { bundle, table } = ranked;
    const text = table.texts.get(name + ending);
    if (text === undefined) return undefined;
    // A shipped text gives way to the failure's own, and to a later variant that the application has merged in beside it.
    const isOwnVariant = (later: string): boolean => table.texts.has(later) && !isShipped(ranked, later);
    const givesWay = keepsOwnText || variants.slice(names.indexOf(name) + 1).some(isOwnVariant);
    if (givesWay && isShipped(ranked, name + ending)) return undefined;
    const template = bundle.parse(text);
    // A text that shows an exact size would misstate a range.
    const exact = ranged && name === code && tokensOf(template, bundle.tag).some((n) => n === 'num' || n === 'count');
    return exact ? undefined : { bundle, table, template };
  };

  const count = tokens?.count;
  const counted = typeof count === 'number' || typeof count === 'bigint';
  for (const tier of tiers) {
    const form = counted ? `_${tier[0]!.bundle.plurals().select(Number(count))}` : '';
    for (const endings of [[count === 0 ? '_zero' : form, form, ''], ['_other']]) {
      for (const ranked of tier) {
        for (const name of names) {
          for (const ending of endings) {
            const found = usable(ranked, name, ending);
            if (found) return found;
          }
        }
      }
    }
  }
  return undefined;
}
