// Which of the catalogs' texts words a reason.
import type { Reason } from '../../../core/src/index.ts';
import { isReservedCode } from '../catalogs/reserved-codes.ts';
import { tokensOf, type Template } from '../catalogs/template.ts';
import { sameLanguage } from '../tags.ts';
import type { RankedTable, Tiers } from './text-index.ts';

/** A text that a lookup found, and where. */
export interface Found extends RankedTable {
  /** With its variant and plural form. */
  readonly name: string;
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

/** The name of the wording that speaks to a person: `integer_form`, `maxSize_formFile`. */
function formNameOf({ code, variant = '', tokens }: Reason): string {
  // `t.literal(true)` gives a list of one.
  const list = code === 'includedIn' && Array.isArray(tokens?.list) ? (tokens.list as unknown[]) : [];
  const only = code === 'eql' ? tokens?.value : list.length === 1 ? list[0] : undefined;
  if (typeof only === 'boolean') return only ? 'eql_formYes' : 'eql_formNo';
  if (only === null) return 'null_form';
  return `${code}_form${variant.charAt(0).toUpperCase()}${variant.slice(1)}`;
}

/** The shipped form variant that takes the place of a shipped text. An application's text keeps its place. */
export function findFormVariant(tiers: Tiers, reason: Reason, plain: Found): Found | undefined {
  if (!isShipped(plain, plain.name)) return undefined;
  const variant = findText(tiers, { code: formNameOf(reason) });
  return variant && sameLanguage(variant.bundle.tag, plain.bundle.tag) ? variant : undefined;
}

/**
 * Finds the text of a code. Within a tier, a later catalog's plain `minSize` beats an earlier one's
 * `minSize_string_other`, and a missing plural form falls back to `_other` rather than to another language.
 * With `inForm`, an application's own form variant comes first.
 */
export function findText(tiers: Tiers, reason: Reason, inForm = false): Found | undefined {
  const { code, variant, tokens } = reason;
  const variants = variantsOf(reason).map((each) => `${code}_${each}`);
  const formName = inForm ? formNameOf(reason) : undefined;
  const names = [...(formName === undefined ? [] : [formName]), ...variants, code];
  const ranged = variant !== undefined && /range$/i.test(variant);
  const keepsOwnText = reason.text !== undefined && !isReservedCode(code);

  const usable = (ranked: RankedTable, name: string, ending: string): Found | undefined => {
    const { bundle, table } = ranked;
    const text = table.texts.get(name + ending);
    if (text === undefined) return undefined;
    // A shipped text gives way to the failure's own, and to a later variant that the application has merged in beside it.
    const isOwnVariant = (each: string): boolean => table.texts.has(each) && !isShipped(ranked, each);
    const later = names.slice(names.indexOf(name) + 1, -1);
    const givesWay = keepsOwnText || name === formName || later.some(isOwnVariant);
    if (givesWay && isShipped(ranked, name + ending)) return undefined;
    const template = bundle.parse(text);
    // A text that shows an exact size would misstate a range.
    const exact = ranged && name === code && tokensOf(template, bundle.tag).some((n) => n === 'num' || n === 'count');
    return exact ? undefined : { bundle, table, name: name + ending, template };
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
