import { plain } from './characters.ts';
import { localeOf, remember, type Conventions } from './conventions.ts';

/** A sign, digits that may be grouped, and an exponent. Whatever stands among the digits is checked later. */
const NUMBER = /^([+-]?)([^e]+)(e[+-]?\d+)?$/;
const DIGITS = /^\d+$/;
/** These two mean the same in every locale. */
const ARABIC_DECIMAL = '٫';
const ARABIC_GROUP = '٬';
/** A larger exponent is written as an exponent. */
const MAX_ZEROS = 100;
const BYTE_UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'];

interface NumberStyle {
  readonly format: Intl.NumberFormat;
  /** The decimal mark beside the locale's own digits. */
  readonly nativeDecimal: string;
  /** The decimal mark beside ASCII digits. */
  readonly decimal: string;
  /** What may stand between groups. Austria has a space in numbers and a point in prices. */
  readonly groupMarks: readonly string[];
  /** The digits in each group but the last, and in the last. India has two and three. */
  readonly groupSizes: readonly number[];
}

function numberFormat(locale: string, options?: Intl.NumberFormatOptions): Intl.NumberFormat {
  return new Intl.NumberFormat([locale, 'en'], options);
}

const styleOf = remember(200, (locale): NumberStyle => {
  const format = numberFormat(locale);
  const latin = numberFormat(locale, { numberingSystem: 'latn' });
  const price = numberFormat(locale, { numberingSystem: 'latn', style: 'currency', currency: 'EUR' });
  const parts = (source: Intl.NumberFormat, type: string): string[] =>
    source.formatToParts(1_234_567_890.5).flatMap((part) => (part.type === type ? part.value : []));
  return {
    format,
    nativeDecimal: parts(format, 'decimal')[0]!,
    decimal: parts(latin, 'decimal')[0]!,
    groupMarks: [...[format, latin, price].flatMap((source) => parts(source, 'group')).map(plain), ARABIC_GROUP],
    groupSizes: parts(latin, 'integer')
      .slice(-2)
      .map(({ length }) => length),
  };
});

/** True for `42`, and for `12.5` where a fraction may stand. No locale reads those in another way. */
export function isPlainNumber(text: string, whole: boolean): boolean {
  const { length } = text;
  let mayHavePoint = !whole;
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index);
    if (code >= 48 && code <= 57) continue;
    // A point before three digits might group them.
    if (code !== 46 || !mayHavePoint || index === length - 1 || index === length - 4) return false;
    mayHavePoint = false;
  }
  return length > 0;
}

/** The digits of `1,234,567`, if its groups stand where the locale puts them. */
function ungroup(text: string, style: NumberStyle, decimal: string): string | undefined {
  const mark = /\D/.exec(text)?.[0] ?? '';
  // When a setting makes the locale's group mark the decimal mark, the two change places.
  if (!style.groupMarks.some((each) => mark === (each === decimal ? style.decimal : each))) return undefined;
  const groups = text.split(mark);
  const [size = 3, lastSize] = style.groupSizes;
  const fits = ({ length }: string, index: number): boolean =>
    index === 0 ? length > 0 && length <= size : length === (index < groups.length - 1 ? size : lastSize);
  return text[0] !== '0' && groups.every(fits) ? groups.join('') : undefined;
}

/**
 * Every value that the text can mean, as exact decimal text: in the reader's spelling, and in the one that
 * `<input type=number>` sends. With `whole`, only the readings that have no fraction or exponent.
 */
export function readNumber(text: string, conventions: Conventions, whole: boolean): string[] {
  if (isPlainNumber(text, whole)) return [text];
  const [, sign, body, exponent = ''] = NUMBER.exec(plain(text)) ?? [];
  if (!body) return [];
  const style = styleOf(localeOf(conventions));
  const decimal = conventions.decimalMark ?? style.decimal;
  const readings = new Set<string>();
  for (const mark of [decimal, '.', ARABIC_DECIMAL]) {
    const [integer = '', fraction, more] = body.split(mark, 3);
    if (more !== undefined || (fraction !== undefined && (whole || !DIGITS.test(fraction)))) continue;
    const mayGroup = !exponent && (mark === decimal || mark === ARABIC_DECIMAL);
    const digits = (mayGroup && ungroup(integer, style, decimal)) || integer || '0';
    if (!DIGITS.test(digits) || (whole && exponent)) continue;
    readings.add((sign === '-' ? sign : '') + digits + (fraction ? `.${fraction}` : '') + exponent);
  }
  return [...readings];
}

/** Writes exact decimal text for the reader. Groups are left out where they would be ambiguous: German `1500`. */
export function writeNumber(value: string, conventions: Conventions, grouped: boolean): string {
  const [, sign, before, after = '', power = '0'] = /^\+?(-?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(value) ?? [];
  if (before === undefined) return value;
  const shift = Math.abs(+power) > MAX_ZEROS ? 0 : +power;
  const point = before.length + shift;
  const digits = '0'.repeat(Math.max(-point, 0)) + (before + after).padEnd(point, '0');
  const integer = BigInt(digits.slice(0, Math.max(point, 0)));
  const fraction = digits.slice(Math.max(point, 0));

  const { format, decimal, nativeDecimal } = styleOf(localeOf(conventions));
  const mark = conventions.decimalMark ?? decimal;
  const native = (text: string): string => text.replace(/\d/g, (digit) => format.format(+digit));
  const exponent = shift === +power ? '' : `e${power}`;
  const end = (fraction && (mark === decimal ? nativeDecimal : mark) + native(fraction)) + exponent;
  const groups = grouped && !exponent ? format.format(integer) : '';
  const text = sign + groups.replaceAll(mark, decimal) + end;
  return groups && readNumber(text, conventions, false).length === 1 ? text : sign + native(String(integer)) + end;
}

const unitFormat = remember(100, (key) => {
  const [locale, unit] = key.split(' ');
  return numberFormat(locale!, { style: 'unit', unit, unitDisplay: unit === 'byte' ? 'long' : 'short' });
});

/** Writes a size such as `1.5 MB`, in units of 1000. Round an upper limit down and a lower limit up. */
export function writeBytes(bytes: number, conventions: Conventions, round: 'down' | 'up'): string {
  const toWhole = round === 'up' ? Math.ceil : Math.floor;
  let size = toWhole(bytes);
  let unit = 0;
  while (size >= 1000 && unit < BYTE_UNITS.length - 1) size = toWhole(bytes / (1000 ** ++unit / 10)) / 10;
  return unitFormat(`${localeOf(conventions)} ${BYTE_UNITS[unit]}`)
    .formatToParts(size)
    .map(({ type, value }) => (type === 'group' ? '' : (type === 'decimal' && conventions.decimalMark) || value))
    .join('');
}
