import { cached, isObject } from '../../../core/src/index.ts';
import { builtInKind } from './token-values.ts';

/** Writes the value of a token for one language. `joiner` stands between a list's members, unless it is empty. */
export type TokenFormat = (value: unknown, joiner: string) => string;

const DAY = 86_400_000;
const MAX_NESTING = 3;

// Keyed by loaded tags, and by those regions of them that Intl knows.
// Intl objects are slow to make, so each waits until a token needs it.
const formats = new Map<string, TokenFormat>();

/** Numbers get the language's decimal mark, with no grouping or rounding. Dates are Gregorian, as input is, and in UTC. */
export function tokenFormat(tag: string): TokenFormat {
  return cached(formats, tag, () => {
    let mark: string | undefined;
    let separator: string | undefined;
    const dates = new Map<boolean, Intl.DateTimeFormat>();

    const number = (digits: string): string =>
      digits.replace('.', () => (mark ??= (1.5).toLocaleString(tag, { numberingSystem: 'latn' })[1]!));

    const date = (value: Date): string => {
      const timed = value.getTime() % DAY !== 0;
      const options = { dateStyle: 'long', timeStyle: timed ? 'long' : undefined, timeZone: 'UTC' } as const;
      return cached(dates, timed, () => new Intl.DateTimeFormat(tag, { ...options, calendar: 'gregory' })).format(
        value,
      );
    };

    const list = (values: readonly unknown[], joiner: string, depth: number): string => {
      const texts = values.map((value) => format(value, joiner, depth + 1));
      if (joiner) return texts.join(joiner);
      separator ??= new Intl.ListFormat(tag, { type: 'disjunction' }).formatToParts(['1', '2', '3', '4'])[3]!.value;
      // "1,5, 2,5" cannot be read.
      return texts.join(separator === ', ' && texts.some((text) => text.includes(',')) ? '; ' : separator);
    };

    const format = (value: unknown, joiner: string, depth = 0): string => {
      if (typeof value === 'number') {
        const digits = String(value);
        const long = digits.includes('e');
        return number(long ? value.toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 21 }) : digits);
      }
      if (typeof value !== 'object' || value === null) return String(value);
      if (depth > MAX_NESTING) return '…';
      const kind = builtInKind(value);
      if (kind === 'Date' && !Number.isNaN((value as Date).getTime())) return date(value as Date);
      if (kind === 'Array' || kind === 'Set') return list([...(value as Iterable<unknown>)], joiner, depth);
      const { toFixed, toString } = value as { toFixed?: unknown; toString?: unknown };
      if (typeof toFixed === 'function') return number(String(toFixed.call(value)));
      if (typeof toString === 'function') {
        const text = String(toString.call(value));
        // Each realm has its own `Object.prototype.toString`, so it is known by what it gives.
        if (text !== Object.prototype.toString.call(value)) return text;
      }
      const fields =
        kind === 'Map' ? [...(value as Map<unknown, unknown>)] : isObject(value) ? Object.entries(value) : [];
      return `{${fields.map(([name, field]) => `${format(name, joiner, depth + 1)}: ${format(field, joiner, depth + 1)}`).join(', ')}}`;
    };

    return format;
  });
}
