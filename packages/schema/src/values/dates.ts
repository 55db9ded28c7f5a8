// Dates are computed, never parsed by `Date`, so that no result depends on the machine's time zone.
import { isDateObject } from '../../../core/src/index.ts';
import type { Transform } from '../model/description.ts';
import { tidy } from './text.ts';

const DAY = 86_400_000;
/** The code of `-`, less that of `0`. */
const DASH = -3;
const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];
const DAYS_BEFORE_1970 = 719_528;
const MONTHS = 'january february march april may june july august september october november december';

/** A time of day as JSON gives it. */
export const TIME: RegExp = /^(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d)?$/;
const DATE_TIME = /^(\d{4}-\d\d-\d\d)([t ])(\d\d:\d\d)(?:(:\d\d)(?:\.(\d+))?)?( ?(?:z|utc|([+-]\d\d)(?::?(\d\d))?))?$/i;
/** How `JSON.stringify` writes a `Date`. Years beyond 0000 to 9999 have a sign and six digits. */
const STRINGIFIED = /^(?:\d{4}|[+-]\d{6})-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/;

/** True for a valid `Date`. */
export function isDateTime(value: unknown): value is Date {
  return isDateObject(value) && !Number.isNaN(value.getTime());
}

/** True for a `Date` at UTC midnight. */
export function isDate(value: unknown): value is Date {
  return isDateObject(value) && Number.isInteger(value.getTime() / DAY);
}

/** True for `'HH:MM:SS'`. */
export function isTime(value: unknown): value is string {
  return typeof value === 'string' && value.length === 8 && TIME.test(value);
}

function calendarDay(year: number, month: number, day: number): Date | undefined {
  if (!(month >= 1 && month <= 12) || day < 1) return undefined;
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 1 : 0;
  const dayOfYear = DAYS_BEFORE_MONTH[month - 1]! + (month > 2 ? leap : 0) + day;
  if (dayOfYear > DAYS_BEFORE_MONTH[month]! + (month > 1 ? leap : 0)) return undefined;
  const leapYearsBefore = ((year + 3) >> 2) - (((year + 99) / 100) | 0) + (((year + 399) / 400) | 0);
  return new Date((year * 365 + leapYearsBefore + dayOfYear - 1 - DAYS_BEFORE_1970) * DAY);
}

function isoDay(text: string): Date | undefined {
  if (text.length !== 10) return undefined;
  let digits = 0;
  for (let index = 0; index < 10; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (index === 4 || index === 7) {
      if (digit !== DASH) return undefined;
    } else if (digit >= 0 && digit <= 9) digits = (digits * 10 + digit) | 0;
    else return undefined;
  }
  return calendarDay((digits / 10_000) | 0, ((digits / 100) | 0) % 100, digits % 100);
}

function monthNumber(name: string): number {
  return MONTHS.split(' ').findIndex((month) => month.startsWith(name.toLowerCase())) + 1;
}

function writtenDay(text: string, order: string | undefined): Date | undefined {
  let parts = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/.exec(text);
  if (parts) return calendarDay(+parts[1]!, +parts[3]!, +parts[4]!);
  parts = /^(\d\d?)([-/.])(\d\d?)\2(\d{4})$/.exec(text);
  if (parts && order === 'dmy') return calendarDay(+parts[4]!, +parts[3]!, +parts[1]!);
  if (parts && order === 'mdy') return calendarDay(+parts[4]!, +parts[1]!, +parts[3]!);
  parts = /^(\d\d?)[\s-]([a-z]{3,9})\.?,?[\s-](\d{4})$/i.exec(text);
  if (parts) return calendarDay(+parts[3]!, monthNumber(parts[2]!), +parts[1]!);
  parts = /^([a-z]{3,9})\.?\s(\d\d?),?\s(\d{4})$/i.exec(text);
  return parts ? calendarDay(+parts[3]!, monthNumber(parts[1]!), +parts[2]!) : undefined;
}

/** Reads what `JSON.stringify` made of a `Date`. `Date` is bound to parse this one form alike everywhere. */
function stringifiedDate(text: string): Date | undefined {
  const date = STRINGIFIED.test(text) ? new Date(text) : undefined;
  return date?.toJSON() === text ? date : undefined;
}

/** Reads `2024-01-31`, and the JSON of a day, `2024-01-31T00:00:00.000Z`. */
export function toDate(value: unknown): unknown {
  return (typeof value === 'string' && (isoDay(value) ?? stringifiedDate(value))) || value;
}

/** Also reads other ways to write a date in English, but none that could mean two days. */
export function toParamsDate(order: string | undefined): Transform {
  return (value) =>
    (typeof value === 'string' && (isoDay(value) ?? stringifiedDate(value) ?? writtenDay(tidy(value), order))) || value;
}

const secondsOf = (time: string): number => (+time.slice(0, 2) * 60 + +time.slice(3, 5)) * 60 + +time.slice(6);

/** Reads RFC 3339. Params may also use a space for `T`, leave out the seconds and the offset, and write it as `+0200`. */
export function toDateTime(params: boolean): Transform {
  return (value) => {
    if (typeof value !== 'string') return value;
    const parts = DATE_TIME.exec(params ? tidy(value) : value);
    if (!parts) return stringifiedDate(value) ?? value;
    const [, date = '', joint, minutes = '', seconds = '', fraction = '', zone = '', hours = '+00', rest = '00'] =
      parts;
    const day = isoDay(date);
    const offset = `${hours.slice(1)}:${rest}`;
    if (!day || !TIME.test(minutes + seconds) || !TIME.test(offset)) return value;
    if (!params && (joint === ' ' || !seconds || !/^(?:z|[+-]..:..)$/i.test(zone))) return value;
    const utcSeconds = secondsOf(minutes + seconds) + secondsOf(offset) * (hours[0] === '-' ? 1 : -1);
    return new Date(day.getTime() + utcSeconds * 1000 + +fraction.slice(0, 3).padEnd(3, '0'));
  };
}

/** Reads `HH:MM` and `HH:MM:SS`. */
export function toTime(value: unknown): unknown {
  return typeof value === 'string' && TIME.test(value) ? value.padEnd(8, ':00') : value;
}

/** Also reads `9:05`, `9:05 pm` and `09:05:30.000`. Any other fraction of a second would be lost, and is refused. */
export function toParamsTime(value: unknown): unknown {
  const parts =
    typeof value === 'string' &&
    /^(\d\d?)((?::\d\d){1,2})(?:(?<=:..:..)\.0+)?(?:\s?([ap])\.?m\.?)?$/i.exec(tidy(value));
  if (!parts) return value;
  const [, written = '', rest, half] = parts;
  if (half && (+written < 1 || +written > 12)) return value;
  const hour = half ? (+written % 12) + (/p/i.test(half) ? 12 : 0) : +written;
  return toTime(String(hour).padStart(2, '0') + rest);
}
