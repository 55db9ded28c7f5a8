// Each writer takes the first of a few spellings that reads back as the one value. The ISO form comes last.
import { localeOf, remember, type Conventions } from './conventions.ts';
import { dateFormat } from './date-style.ts';
import { readDate, readDateTime, readTime } from './read-dates.ts';
import { wallClockOf } from './zones.ts';

const formatOf = remember(100, (key) => {
  const [locale, options] = key.split(' ');
  return dateFormat(locale!, JSON.parse(options!) as Intl.DateTimeFormatOptions);
});

function spell(wallClock: number, conventions: Conventions, options: Intl.DateTimeFormatOptions): string {
  return formatOf(`${localeOf(conventions)} ${JSON.stringify(options)}`).format(wallClock);
}

function isOnly<T extends Date | string>(readings: readonly T[] | string, value: T): boolean {
  return readings.length === 1 && readings[0]!.valueOf() === value.valueOf();
}

const DATE_STYLES = ['medium', 'long'] as const;
const timeStyleFor = (wallClock: number): 'medium' | 'short' => (wallClock % 60_000 ? 'medium' : 'short');

/** Writes a UTC midnight for the reader: `Jan 31, 2024`, `31.01.2024`. */
export function writeDate(day: Date, conventions: Conventions): string {
  const spellings = DATE_STYLES.map((dateStyle) => spell(+day, conventions, { dateStyle }));
  return spellings.find((text) => isOnly(readDate(text, conventions), day)) ?? day.toISOString().split('T')[0]!;
}

/** Writes `HH:MM:SS` for the reader, with seconds only when needed. */
export function writeTime(time: string, conventions: Conventions): string {
  const wallClock = Date.parse(`1970-01-01T${time}Z`);
  const text = spell(wallClock, conventions, { timeStyle: timeStyleFor(wallClock) });
  return isOnly(readTime(text, conventions), time) ? text : time;
}

/** Writes a moment in the reader's zone. It is in UTC, and says so, if the zone is unknown or shows that time twice. */
export function writeDateTime(moment: Date, conventions: Conventions): string {
  const wallClock = wallClockOf(moment, conventions.timeZone);
  const spellings =
    wallClock === undefined
      ? []
      : [
          ...DATE_STYLES.map((dateStyle) =>
            spell(wallClock, conventions, { dateStyle, timeStyle: timeStyleFor(wallClock) }),
          ),
          new Date(wallClock)
            .toISOString()
            .replace('T', ' ')
            .replace(/(\.000)?Z/, ''),
        ];
  return (
    spellings.find((text) => isOnly(readDateTime(text, conventions), moment)) ??
    moment.toISOString().replace('.000', '')
  );
}
