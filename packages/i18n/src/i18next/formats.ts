// The format that a placeholder names, as in `{{limit, currency(EUR)}}`.
import { isObject, own } from '../../../core/src/index.ts';
import type { Filling } from '../catalogs/template.ts';
import { privateInstance, type I18nextInternals } from './instance.ts';

const BUILT_IN = /^(?:number|currency|datetime|relativetime|list)\s*(?:\([^)]*\))?$/i;
let uncached: I18nextInternals | undefined;

/** The options that a failure gives for the format of one token. */
function optionsIn({ tokens }: Filling, name: string, format: string): object | undefined {
  const all = own(tokens, 'formatParams');
  const options = isObject(all) ? own(all, name) : undefined;
  const currency = /^currency/i.test(format) ? own(tokens, 'currency') : undefined;
  if (currency === undefined && !isObject(options)) return undefined;
  return { ...(currency !== undefined && { currency }), ...(isObject(options) && options) };
}

/** Applies a format to the values of the token `name`. */
export function formatOf(
  instance: I18nextInternals,
  name: string,
  format: string,
): (value: unknown, filling: Filling) => unknown {
  // Left alone, i18next would write a date in the machine's zone.
  const needsZone = /\bdatetime\b/i.test(format) && !/\btimeZone\s*:/.test(format);
  const builtIn = BUILT_IN.test(format);
  return (value, filling) => {
    const options = builtIn ? optionsIn(filling, name, format) : undefined;
    const readerZone = builtIn && needsZone ? filling.zoneOf?.(value) : undefined;
    const zone = needsZone && { timeZone: readerZone ?? 'UTC' };
    // i18next keeps a formatter for each set of options, so those from outside go to an instance that keeps none.
    const { formatter } = ((options ?? readerZone) ? (uncached ??= privateInstance(false)) : instance).services;
    return formatter.format(value, format, filling.formatTag, { ...zone, ...options });
  };
}
