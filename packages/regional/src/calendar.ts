// The Gregorian calendar and the 24-hour clock, with days and times as milliseconds.

/** The milliseconds in a day. */
export const DAY = 86_400_000;
const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];
const DAYS_BEFORE_1970 = 719_528;

/** The UTC midnight of a day, or `NaN` if there is no such day. `Date.UTC` is slower, and reads the year 50 as 1950. */
export function midnightOf(year: number, month: number, day: number): number {
  if (!(year >= 0 && month >= 1 && month <= 12 && day >= 1)) return NaN;
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 1 : 0;
  const dayOfYear = DAYS_BEFORE_MONTH[month - 1]! + (month > 2 ? leap : 0) + day;
  if (dayOfYear > DAYS_BEFORE_MONTH[month]! + (month > 1 ? leap : 0)) return NaN;
  const leapYearsBefore = Math.ceil(year / 4) - Math.ceil(year / 100) + Math.ceil(year / 400);
  return (year * 365 + leapYearsBefore + dayOfYear - 1 - DAYS_BEFORE_1970) * DAY;
}

/** The milliseconds since midnight, or `NaN` if no clock shows that time. */
export function timeOf(hour: number, minute: number, second: number): number {
  return hour < 24 && minute < 60 && second < 60 ? ((hour * 60 + minute) * 60 + second) * 1000 : NaN;
}

/** The milliseconds of an offset such as `+05:30`, from its parts. */
export function offsetOf(sign?: string, hours = '0', minutes = '0', seconds = '0'): number {
  return timeOf(+hours, +minutes, +seconds) * (sign === '-' ? -1 : 1);
}

/** The numbers in a list, each once, in order, and without `NaN`. */
export function distinct(numbers: readonly number[]): number[] {
  return [...new Set(numbers)].filter((number) => !Number.isNaN(number)).toSorted((a, b) => a - b);
}
