// A wall clock is what the clocks of a zone show, as the milliseconds at which UTC shows the same.
import { DAY, distinct, offsetOf } from './calendar.ts';
import { remember } from './conventions.ts';

const ZONE_NAME = /^[\w/+:-]{1,64}$/;
/** Far enough inside the range of `Date` for any offset to be added. */
const LAST_MOMENT = 8.64e15 - 3 * DAY;

// There is room for every zone, because a format holds native memory that the collector is slow to free.
const offsetFormat = remember(1000, (timeZone) => {
  try {
    return new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  } catch {
    return undefined;
  }
});

/** True for the name of a zone that `Intl` knows, in any case. */
export function isTimeZone(name: unknown): boolean {
  return typeof name === 'string' && ZONE_NAME.test(name) && offsetFormat(name.toLowerCase()) !== undefined;
}

function wallClockAt(moment: number, timeZone: string): number {
  if (timeZone === 'UTC') return moment;
  const text = offsetFormat(timeZone.toLowerCase())!.format(moment);
  const [, sign, ...parts] = /([+−-])(\d\d):(\d\d)(?::(\d\d))?/.exec(text) ?? [];
  return moment + offsetOf(sign === '+' ? sign : '-', ...parts);
}

/** The moments at which a known zone shows a wall clock: none if it is skipped, and two if it comes twice. */
export function momentsAt(wallClock: number, timeZone: string): number[] {
  const offsets = [wallClock - DAY, wallClock + DAY].map((near) => wallClockAt(near, timeZone) - near);
  return distinct(offsets.map((offset) => wallClock - offset)).filter(
    (moment) => wallClockAt(moment, timeZone) === wallClock,
  );
}

/** The wall clock of a moment, or `undefined` for an unknown zone or an invalid date. */
export function wallClockOf(moment: Date, timeZone: string | undefined): number | undefined {
  return isTimeZone(timeZone) && Math.abs(+moment) <= LAST_MOMENT ? wallClockAt(+moment, timeZone!) : undefined;
}

/** What `<input type=datetime-local>` takes, with seconds and milliseconds only when needed. */
export function toWallClock(moment: Date, timeZone: string): string | undefined {
  const wallClock = wallClockOf(moment, timeZone);
  if (wallClock === undefined) return undefined;
  return new Date(wallClock).toISOString().replace(/^\+0?|(?:(?::00)?\.000)?Z$/g, '');
}

/** The calendar day of a moment in a zone, as a UTC midnight, and whether the moment is that day's first. */
export function dayIn(moment: Date, timeZone: string): { day: Date; isStart: boolean } | undefined {
  const wallClock = wallClockOf(moment, timeZone);
  if (wallClock === undefined) return undefined;
  const midnight = Math.floor(wallClock / DAY) * DAY;
  // Midnight may be skipped, or come twice.
  const isStart = wallClockAt(+moment - 1, timeZone) < midnight && momentsAt(wallClock, timeZone)[0] === +moment;
  return { day: new Date(midnight), isStart };
}
