import { demand, isPlain, show, type Fields } from '../../../core/src/index.ts';
import type { Leaf, Transform } from '../model/description.ts';
import { toBoolean } from './booleans.ts';
import { toBigint, toNumber } from './numbers.ts';
import { cleanText } from './text.ts';

/** Up to this many strings are compared one by one, which is faster than hashing the input. */
const SHORT_LIST = 8;

const isLiteral = (value: unknown): boolean =>
  value === null || Number.isFinite(value) || ['string', 'boolean', 'bigint'].includes(typeof value);

/** The names and values of a mapping. A numeric TypeScript enum also maps each number back to its name. */
export function enumEntries(mapping: Fields): [string, unknown][] {
  return Object.entries(mapping).filter(
    ([name, value]) =>
      !(typeof value === 'string' && typeof mapping[value] === 'number' && String(mapping[value]) === name),
  );
}

/** The names of a mapping, by the values that stand for them. */
function namesByValue(mapping: Record<string, unknown>): Map<unknown, string> {
  const names = new Map<unknown, string>();
  for (const [name, value] of enumEntries(mapping)) {
    const clashes = names.has(value) || (value !== name && typeof value === 'string' && Object.hasOwn(mapping, value));
    demand(!clashes, `t.enum: ${show(value)} stands for two names. Give each name a value of its own.`);
    names.set(value, name);
  }
  return names;
}

/** The type of a list of literals, or of a mapping from names to values. */
export function enumLeaf(given: readonly unknown[]): Leaf {
  const [first] = given;
  const names = given.length === 1 && isPlain(first) ? namesByValue(first) : undefined;
  const values = Object.freeze([...(names?.values() ?? (given.length === 1 && Array.isArray(first) ? first : given))]);
  const aliases = names && [...names.keys()];
  const accepted = aliases ? [...values, ...aliases] : values;
  demand(
    values.length > 0 && accepted.every(isLiteral),
    "An enum or literal takes strings, numbers, booleans or null, as in t.enum('a', 'b') or t.enum({ a: 1, b: 2 }).",
  );

  const members = new Set<unknown>(values);
  const allAre = (type: string): boolean => values.every((value) => typeof value === type);
  const textual = allAre('string');
  const short = textual && values.length <= SHORT_LIST;
  // Searching a frozen array is slow.
  const list: unknown[] = [...values];
  const toName: Transform = (value) => names?.get(value) ?? value;
  const fromText: Transform = (value) => {
    if (typeof value !== 'string' || members.has(value)) return toName(value);
    const readings = [value, toNumber(value), toBigint(value), toBoolean(value), value || null].map(toName);
    return readings.find((reading) => members.has(reading));
  };
  // Typed text has been cleaned, so it is compared with the members as they would be after that.
  const fromTyped = (): Transform => {
    const byCleanText = new Map(accepted.map((each) => [typeof each === 'string' ? cleanText(each) : each, each]));
    return (value) => (members.has(value) ? value : fromText(byCleanText.get(value) ?? value));
  };
  const fromJson: Transform = (value) => (members.has(value) ? value : toBigint(value));

  return {
    name: 'enum',
    family: textual ? 'string' : allAre('number') ? 'number' : 'unknown',
    reason: { code: 'includedIn', tokens: Object.freeze({ list: values }) },
    is: short ? (value) => list.includes(value) : (value) => members.has(value),
    coercion(mode) {
      if (mode === 'form') return fromTyped();
      if (mode === 'params' && (names || !textual)) return fromText;
      return mode === 'json' && values.some((value) => typeof value === 'bigint') ? fromJson : names && toName;
    },
    values,
    ...(aliases && { aliases }),
    ...(short && {
      inline: (value, ref) => `(${values.map((member) => `${value} === ${ref(member, 'member')}`).join(' || ')})`,
    }),
  };
}
