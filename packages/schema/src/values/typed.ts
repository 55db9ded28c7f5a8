// Form mode's coercions. The regional layer gives every reading of a text, and only a single one is accepted.
import { demand } from '../../../core/src/index.ts';
import {
  dayIn,
  isPlainNumber,
  readDate,
  readDateTime,
  readNumber,
  readTime,
  type Conventions,
} from '../../../regional/src/index.ts';
import { translatorFor } from '../../../i18n/src/index.ts';
import type { Config, ParseOptions } from '../model/config.ts';
import { Rejection, type Coercion, type Leaf, type Transform } from '../model/description.ts';
import { isDate, isDateTime, toDate, toDateTime } from './dates.ts';
import { toDecimal } from './numbers.ts';
import { cleanText, hasBadCharacters } from './text.ts';

const CHARACTERS = new Rejection({ code: 'characters' });
const BY_CODE = {
  skippedTime: new Rejection({ code: 'skippedTime' }),
  unknownTimeZone: new Rejection({ code: 'unknownTimeZone' }),
};

/** How the reader of a call writes numbers, dates and times. */
export function conventionsOf(config: Config, options: ParseOptions | undefined): Conventions {
  return {
    locale: translatorFor(config.messages, options?.locale).readerLocale,
    timeZone: options?.timeZone || config.timeZone,
    decimalMark: config.decimalMark,
    dateOrder: config.dateOrder,
  };
}

/** The one value among some readings. Without any, the text stays, and gets its type's error. */
function theOnly(readings: readonly unknown[], text: string, valueType: string): unknown {
  if (readings.length < 2) return readings[0] ?? text;
  const [first, second] = readings;
  return new Rejection({ code: 'ambiguous', tokens: { first, second }, valueType, transient: true });
}

/** Cleans text, and then gives it to a type's own coercion. */
export function cleaningText({ verbatim, readPlain }: Leaf, coerce: Coercion | undefined): Coercion {
  const cleaning: Coercion = (value, call) => {
    let input = value;
    if (typeof value === 'string') {
      input = verbatim ? (hasBadCharacters(value) ? undefined : value) : cleanText(value);
      if (input === undefined) return CHARACTERS;
    }
    return coerce ? coerce(input, call) : input;
  };
  if (!readPlain) return cleaning;
  return (value, call) => {
    const plain = readPlain(value);
    return plain !== value ? plain : cleaning(value, call);
  };
}

/** Reads `42` and `12.5`, which no locale reads in another way. */
export function plainNumber(convert: Transform): Transform {
  return (value) => (typeof value === 'string' && isPlainNumber(value, false) ? convert(value) : value);
}

/** Reads a number of any kind. `convert` takes plain digits, and also the values that are no text. */
export function typedNumber(convert: Transform, whole: boolean): (config: Config) => Coercion {
  return (config) => (value, call) => {
    if (typeof value !== 'string') return convert(value);
    const readings = readNumber(value, conventionsOf(config, call.options), whole);
    return readings.length === 1 ? convert(readings[0]) : theOnly(readings.map(toDecimal), value, 'decimal');
  };
}

/** Reads a day. A date picker gives midnight in the reader's zone, which is taken for that day. */
export function typedDate(config: Config): Coercion {
  return (value, call) => {
    const conventions = conventionsOf(config, call.options);
    if (typeof value === 'string') {
      const day = toDate(value);
      return day === value ? theOnly(readDate(value, conventions), value, 'date') : day;
    }
    if (!isDateTime(value) || isDate(value) || conventions.timeZone === undefined) return value;
    const local = dayIn(value, conventions.timeZone);
    return local ? (local.isStart ? local.day : value) : BY_CODE.unknownTimeZone;
  };
}

/** Reads a time of day. */
export function typedTime(config: Config): Coercion {
  return (value, call) =>
    typeof value === 'string' ? theOnly(readTime(value, conventionsOf(config, call.options)), value, 'time') : value;
}

/** The cure for a form that would have to guess the zone of a date and time. */
export const NEEDS_TIME_ZONE =
  "A form with a t.dateTime needs a timeZone setting, such as { timeZone: 'Europe/Berlin' }.";

/** Reads a moment. */
export function typedDateTime(config: Config): Coercion {
  const fromJson = toDateTime(false);
  return (value, call) => {
    if (typeof value !== 'string') return value;
    const conventions = conventionsOf(config, call.options);
    demand(conventions.timeZone !== undefined, NEEDS_TIME_ZONE);
    const moment = fromJson(value);
    if (moment !== value) return moment;
    const readings = readDateTime(value, conventions);
    return typeof readings === 'string' ? BY_CODE[readings] : theOnly(readings, value, 'dateTime');
  };
}
