// The attributes that limit a field. Each is as wide as its predicate, or wider.
import type { LeafType } from '../names/leaf-types.ts';
import { clockTextOf, timeTextOf } from '../state/write-value.ts';

/** Attributes by their HTML names. One that is off is absent. */
export type Attributes = Record<string, string | number | true>;

const DAY_LENGTH = 86_400_000;

/** The values of one token in the built-in predicates with some names. Tokens have been converted to the type. */
function tokensOf<T>({ description }: LeafType, names: readonly string[], token = 'num'): T[] {
  const checks = description.checks.filter(({ name, custom }) => !custom && names.includes(name));
  return checks.flatMap(({ reason }) => (reason.tokens?.[token] === undefined ? [] : [reason.tokens[token] as T]));
}

/** The least and the greatest whole number of units within a type's bounds. They are infinite where it has none. */
function wholeRange(type: LeafType, unit: number): [min: number, max: number] {
  const units = (name: string): number[] => tokensOf<number | Date>(type, [name]).map((bound) => +bound / unit);
  return [
    Math.max(...units('gteq').map(Math.ceil), ...units('gt').map((bound) => Math.floor(bound) + 1)) + 0,
    Math.min(...units('lteq').map(Math.floor), ...units('lt').map((bound) => Math.ceil(bound) - 1)) + 0,
  ];
}

function range(min: string | number | undefined, max: string | number | undefined): Attributes {
  return { ...(min !== undefined && { min }), ...(max !== undefined && { max }) };
}

function integerLimits(type: LeafType): Attributes {
  const [min, max] = wholeRange(type, 1).map((bound) => (Number.isSafeInteger(bound) ? bound : undefined));
  const step = tokensOf<number>(type, ['multipleOf']).find(Number.isSafeInteger);
  // Steps are counted from `min`. Without one they are counted from the field's first value, which may be wrong.
  if (step === undefined || min === undefined) return range(min, max);
  return { ...range(Math.ceil(min / step) * step + 0, max), step };
}

const inHtmlYears = (text: string | undefined): string | undefined =>
  text !== undefined && /^(?!0000)\d{4}-/.test(text) ? text : undefined;

function dateLimits(type: LeafType): Attributes {
  const [min, max] = wholeRange(type, DAY_LENGTH).map((day) => new Date(day * DAY_LENGTH).toJSON()?.slice(0, 10));
  return range(inHtmlYears(min), inHtmlYears(max));
}

function timeLimits(type: LeafType): Attributes {
  const bounds = (...names: string[]): string[] => tokensOf<string>(type, names).sort().map(timeTextOf);
  return range(bounds('gt', 'gteq').at(-1), bounds('lt', 'lteq')[0]);
}

function dateTimeLimits(type: LeafType, timeZone: string | undefined): Attributes {
  // A bound in the second pass of a repeated hour has no clock time that stands for it, and is left out.
  const bounds = (...names: string[]): string[] =>
    tokensOf<Date>(type, names)
      .flatMap((bound) => inHtmlYears(clockTextOf(bound, timeZone)) ?? [])
      .sort();
  return range(bounds('gt', 'gteq').at(-1), bounds('lt', 'lteq')[0]);
}

function lengthLimits(type: LeafType): Attributes {
  const { after, textEdits } = type.description;
  if (after) return {};
  const least = Math.max(0, ...tokensOf<number>(type, ['minSize', 'size']), ...tokensOf<number>(type, ['size'], 'min'));
  const most = Math.min(...tokensOf<number>(type, ['maxSize', 'size']), ...tokensOf<number>(type, ['size'], 'max'));
  return {
    // A change of case can make a text longer, as `ß` becomes `SS`.
    ...(least > 0 && textEdits.every((edit) => edit === 'trim') && { minlength: least }),
    // Browsers count an emoji as two. A limit with room for those would be of no use to all other text.
    ...(most < Infinity && { maxlength: most }),
  };
}

function fileLimits(type: LeafType): Attributes {
  const [types] = tokensOf<readonly string[]>(type, ['mimeType'], 'list');
  return types && !types.includes('*/*') ? { accept: types.join(',') } : {};
}

/** The limits of a type's field. `timeZone` is the one that its date and time is read in, if that is known. */
export function limitsOfField(type: LeafType, timeZone: string | undefined): Attributes {
  switch (type.leaf.name) {
    case 'string':
    case 'password':
      return lengthLimits(type);
    case 'integer':
      return integerLimits(type);
    case 'date':
      return dateLimits(type);
    case 'time':
      return timeLimits(type);
    case 'dateTime':
      return dateTimeLimits(type, timeZone);
    case 'file':
      return fileLimits(type);
    default:
      return {};
  }
}
