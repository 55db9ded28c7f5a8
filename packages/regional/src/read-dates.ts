import { DAY, distinct, midnightOf, offsetOf, timeOf } from './calendar.ts';
import { digitsAt, plain } from './characters.ts';
import { localeOf, remember, type Conventions } from './conventions.ts';
import { dateFormat, dateStyleOf, type DateStyle } from './date-style.ts';
import { follow, squeeze, type Match, type Pattern } from './patterns.ts';
import { isTimeZone, momentsAt } from './zones.ts';

/** Longer than any date and time in words. */
const MAX_LENGTH = 200;
/** A year this near to the present of a Buddhist or Persian calendar is taken to belong to that calendar. */
const NEAR_YEARS = 150;
const ISO_DATE_TIME =
  /^(\d{4}-\d\d-\d\d)[t ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?: ?(z|([+-])(\d\d)(?::?(\d\d))?))?$/i;
/** `GMT+2`, `UTC`, `Z` or `+02:00`. A minus alone needs a space before it, since `9:00-10:00` is a span of time. */
const OFFSET =
  /(?:gmt|utc) ?(?:([+-])(\d\d?)(?:[:.]?(\d\d))?(?:[:.](\d\d))?(?!\d))?|(?:(\+| -)(\d\d):?(\d\d)|(?<=\d ?)z)$/;
const BETWEEN: readonly Pattern[] = [['G?', 'G?']];

type Fields = Match['fields'];

function isoDay(text: string): number {
  if (text.length !== 10 || text[4] !== '-' || text[7] !== '-') return NaN;
  return midnightOf(digitsAt(text, 0, 4), digitsAt(text, 5, 7), digitsAt(text, 8, 10));
}

function isForeignYear(year: number, { otherYear }: DateStyle): boolean {
  return otherYear !== undefined && Math.abs(year - otherYear) <= NEAR_YEARS;
}

function datePatterns({ dates }: DateStyle, { dateOrder }: Conventions): readonly Pattern[] {
  if (!dateOrder) return dates;
  const [first, second] = dateOrder.toUpperCase();
  return dates.map((pattern) => {
    const month = pattern.indexOf('M');
    const day = pattern.indexOf('D');
    if (month < 0 || pattern.indexOf('Y') < month) return pattern;
    return pattern.with(Math.min(month, day), first!).with(Math.max(month, day), second!);
  });
}

/** The fields of every way in which the whole text fits one pattern of each list in turn. */
function fieldsIn(text: string, { names }: DateStyle, ...lists: (readonly Pattern[])[]): Fields[] {
  if (text.length > MAX_LENGTH || /^[,./:-]|[/:-]$/.test(plain(text))) return [];
  let matches: Match[] = [{ rest: squeeze(text), fields: {} }];
  for (const patterns of lists) matches = follow(matches, patterns, names);
  return matches.flatMap(({ rest, fields }) => (rest ? [] : [fields]));
}

function dayFrom({ Y: year, M, N, D: day, W: weekday }: Fields, style: DateStyle): number {
  const midnight = isForeignYear(year!, style) ? NaN : midnightOf(year!, M ?? N!, day!);
  return weekday === undefined || weekday === new Date(midnight).getUTCDay() ? midnight : NaN;
}

/** The value of a day period is one of the hours that it covers. */
function timeFrom({ H: hour = NaN, I, J, S, T, F = 0, P: period }: Fields, style: DateStyle): number {
  const fits = period === undefined || (hour <= 12 && hour % 12 === period % 12 && (hour > 0 || style.hasHourZero));
  return fits ? timeOf(period ?? hour, I ?? J ?? 0, S ?? T ?? 0) + F : NaN;
}

const zoneNameFormats = remember(50, (key) => {
  const [locale, timeZone] = key.split(' ');
  return (['long', 'short'] as const).map((timeZoneName) => dateFormat(locale!, { timeZone, timeZoneName }));
});

/** What the reader's language calls a known zone at a moment: `MEZ`, `Mitteleuropäische Normalzeit`. */
function zoneNames(moment: number, timeZone: string, conventions: Conventions): string[] {
  return zoneNameFormats(`${localeOf(conventions)} ${timeZone.toLowerCase()}`).map((format) =>
    plain(format.formatToParts(moment).find(({ type }) => type === 'timeZoneName')!.value).normalize(),
  );
}

/** Each name that a zone has in a year and that stands in the text, with the text that is left without it. */
function withoutZoneName(text: string, year: number, timeZone: string, conventions: Conventions): [string, string][] {
  const start = midnightOf(year, 1, 1) - DAY;
  const names = Array.from({ length: 15 }, (_, index) => zoneNames(start + index * 27 * DAY, timeZone, conventions));
  return [...new Set(names.flat())].flatMap((name) => (text.includes(name) ? [[name, text.replace(name, ' ')]] : []));
}

/** Every day that the text can mean, as UTC midnights. */
export function readDate(text: string, conventions: Conventions): Date[] {
  const iso = isoDay(text);
  if (!Number.isNaN(iso)) return [new Date(iso)];
  const style = dateStyleOf(localeOf(conventions));
  const days = fieldsIn(text, style, datePatterns(style, conventions)).map((fields) => dayFrom(fields, style));
  return distinct(days).map((day) => new Date(day));
}

/** Every time of day that the text can mean, as `HH:MM:SS`. It may name the reader's zone, but no other. */
export function readTime(text: string, conventions: Conventions): string[] {
  const { length } = text;
  if (text[2] === ':' && (length === 5 || (length === 8 && text[5] === ':'))) {
    const time = timeOf(digitsAt(text, 0, 2), digitsAt(text, 3, 5), digitsAt(text, 6, length));
    if (time >= 0) return [length === 5 ? `${text}:00` : text];
  }
  if (length > MAX_LENGTH) return [];
  const style = dateStyleOf(localeOf(conventions));
  const { timeZone = 'UTC' } = conventions;
  let found = fieldsIn(text, style, style.times);
  if (found.length === 0 && isTimeZone(timeZone)) {
    const texts = withoutZoneName(plain(text), 2025, timeZone, conventions);
    found = texts.flatMap(([, rest]) => fieldsIn(rest, style, style.times));
  }
  // A fraction of a second would be lost.
  const times = distinct(found.map((fields) => (fields.F ? NaN : timeFrom(fields, style))));
  return times.map((time) => new Date(time).toISOString().slice(11, 19));
}

function wallClocksIn(text: string, conventions: Conventions): number[] {
  const style = dateStyleOf(localeOf(conventions));
  const dates = datePatterns(style, conventions);
  const dateFirst = fieldsIn(text, style, dates, BETWEEN, style.times, BETWEEN);
  const found = dateFirst.length > 0 ? dateFirst : fieldsIn(text, style, BETWEEN, style.times, BETWEEN, dates);
  return distinct(found.map((fields) => dayFrom(fields, style) + timeFrom(fields, style)));
}

function inZone(wallClocks: number[], { timeZone }: Conventions): Date[] | 'skippedTime' | 'unknownTimeZone' {
  if (wallClocks.length === 0) return [];
  if (!isTimeZone(timeZone)) return 'unknownTimeZone';
  const moments = wallClocks.map((wallClock) => momentsAt(wallClock, timeZone!)[0]);
  // If one of two readings is skipped, the writer may still have meant that one.
  return moments.includes(undefined) ? 'skippedTime' : moments.map((moment) => new Date(moment!));
}

/** The moments of a text that has an offset, or a name of UTC or of the reader's zone. */
function momentsWithZone(text: string, conventions: Conventions): number[] {
  const offset = OFFSET.exec(text);
  if (offset) {
    const [sign, ...parts] = offset.slice(offset[5] ? 5 : 1);
    const wallClocks = wallClocksIn(text.replace(OFFSET, ' '), conventions);
    if (wallClocks.length > 0) return wallClocks.map((wallClock) => wallClock - offsetOf(sign?.trim(), ...parts));
  }
  const year = /(?<![+\d])\d{4}/.exec(text);
  if (!year) return [];
  return [conventions.timeZone!, 'UTC']
    .filter(isTimeZone)
    .flatMap((timeZone) =>
      withoutZoneName(text, +year[0], timeZone, conventions).flatMap(([name, rest]) =>
        wallClocksIn(rest, conventions).map(
          (wallClock) =>
            momentsAt(wallClock, timeZone).find((moment) => zoneNames(moment, timeZone, conventions).includes(name)) ??
            NaN,
        ),
      ),
    );
}

/** Every moment that the text can mean. Text with an offset needs no zone. A time that comes twice is the earlier. */
export function readDateTime(text: string, conventions: Conventions): Date[] | 'skippedTime' | 'unknownTimeZone' {
  let iso = ISO_DATE_TIME.exec(text);
  if (!iso) {
    if (text.length > MAX_LENGTH) return [];
    iso = ISO_DATE_TIME.exec(plain(text));
    if (iso && isForeignYear(+iso[1]!.slice(0, 4), dateStyleOf(localeOf(conventions)))) return [];
  }
  if (iso) {
    const [, day, hour, minute, second = '0', fraction = '', zone, ...offset] = iso;
    const wallClock = isoDay(day!) + timeOf(+hour!, +minute!, +second) + +fraction.slice(0, 3).padEnd(3, '0');
    const moment = wallClock - offsetOf(...offset);
    if (!Number.isNaN(moment)) return zone ? [new Date(moment)] : inZone([wallClock], conventions);
  }
  if (text.length > MAX_LENGTH) return [];
  const moments = OFFSET.test(plain(text)) ? [] : wallClocksIn(text, conventions);
  if (moments.length > 0) return inZone(moments, conventions);
  return distinct(momentsWithZone(plain(text), conventions)).map((moment) => new Date(moment));
}
