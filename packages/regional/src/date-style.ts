// Learns how a locale writes dates and times, by having Intl write samples.
import { DAY } from './calendar.ts';
import { remember } from './conventions.ts';
import { squeeze, type Names, type Pattern } from './patterns.ts';

/** What one locale's dates and times look like. */
export interface DateStyle {
  readonly dates: readonly Pattern[];
  readonly times: readonly Pattern[];
  readonly names: Names;
  /** True if the 12-hour clock starts at 0, as in Japan. */
  readonly hasHourZero: boolean;
  /** The year 2025 in the other calendar that readers may count by: 2568 in Thailand. */
  readonly otherYear: number | undefined;
}

type Options = Intl.DateTimeFormatOptions;

const ENGLISH_MONTHS = 'january february march april may june july august september october november december';
const ENGLISH_WEEKDAYS = 'sunday monday tuesday wednesday thursday friday saturday';
/** Patterns that every locale reads. */
const COMMON_DATES = ['Y M D', 'Y N D', 'W? D O? of? N Y', 'W? N D O? Y'];
const COMMON_TIMES = ['H I U? P?', 'H I S F? U? P?', 'H U I? P?', 'H P'];
const STEPS: Readonly<Record<string, string>> = { year: 'Y', day: 'D', weekday: 'W', hour: 'H', dayPeriod: 'P' };
/** Languages whose readers often count Buddhist or Islamic years, although Intl writes Gregorian ones for them. */
const OTHER_YEARS: Readonly<Record<string, number>> = { ar: 1447, km: 2568, lo: 2568 };
const STYLES = ['full', 'long', 'medium', 'short'] as const;
const WIDTHS = [undefined, 'long', 'short'] as const;

/** A format in the Gregorian calendar, which writes wall clocks unless it is given a zone. */
export function dateFormat(locale: string, options: Options): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat([locale, 'en'], { calendar: 'gregory', timeZone: 'UTC', ...options });
}

function dateOptions(): Options[] {
  const all: Options[] = STYLES.map((dateStyle) => ({ dateStyle }));
  for (const month of ['numeric', '2-digit', 'long', 'short'] as const) {
    const day = month === '2-digit' ? month : 'numeric';
    for (const weekday of WIDTHS) all.push({ year: 'numeric', month, day, weekday });
    for (const era of WIDTHS.slice(1)) all.push({ year: 'numeric', month, day, era });
  }
  return all;
}

function timeOptions(): Options[] {
  const hour = 'numeric';
  const clocks: Options[] = [{ hour }, { hour, minute: hour }, { hour, minute: hour, second: hour }];
  return [
    ...[...clocks, ...STYLES.map((timeStyle) => ({ timeStyle }))].flatMap((options) =>
      [undefined, true, false].map((hour12) => ({ ...options, hour12 })),
    ),
    ...clocks.flatMap((options) => WIDTHS.slice(1).map((dayPeriod) => ({ ...options, dayPeriod, hour12: true }))),
  ];
}

function learn(locale: string): DateStyle {
  const names: Names = Object.fromEntries(['N', 'W', 'P', 'U', 'G', 'O'].map((field) => [field, new Map()]));
  const dates = new Set(COMMON_DATES);
  const times = new Set(COMMON_TIMES);
  let hasHourZero = false;
  const squeezed = remember(Infinity, squeeze);

  function addName(field: string, name: string, value = 0): void {
    if (/\D/.test(name)) names[field]!.set(name, (names[field]!.get(name) ?? new Set<number>()).add(value));
  }

  /** The steps of what a format writes. The names in it are noted on the way. */
  function stepsOf(format: Intl.DateTimeFormat, sample: Date): string[] {
    return format.formatToParts(sample).flatMap(({ type, value }) => {
      const text = squeezed(value);
      if (type === 'month') addName('N', text, sample.getUTCMonth() + 1);
      if (type === 'weekday') addName('W', text, sample.getUTCDay());
      if (type === 'dayPeriod') addName('P', text, sample.getUTCHours());
      if (type === 'hour' && sample.getUTCHours() === 12 && +text === 0) hasHourZero = true;
      if (type === 'month') return /\D/.test(text) ? 'N' : 'M';
      if (type === 'minute') return text.length > 1 ? 'I' : 'J';
      if (type === 'second') return [text.length > 1 ? 'S' : 'T', 'F?'];
      return STEPS[type] ?? (type === 'timeZoneName' || !text ? [] : text);
    });
  }
  const isWord = (step: string): boolean => !/^[A-Z]/.test(step);

  // These days cover every month and every weekday.
  const days = Array.from({ length: 12 }, (_, index) => new Date(Date.UTC(2025, 0, 15) + index * 30 * DAY));
  const hours = Array.from({ length: 24 }, (_, hour) => new Date(Date.UTC(2025, 0, 15, hour, 7, 9)));

  for (const options of dateOptions()) {
    const format = dateFormat(locale, options);
    for (const day of days) {
      const steps = stepsOf(format, day);
      // In Finnish and others, a numeric date with a weekday or an era has another order than one without.
      const isExact = steps.includes('M') && (options.weekday ?? options.era);
      dates.add(steps.map((step) => (!isExact && (isWord(step) || step === 'W') ? `${step}?` : step)).join(' '));
    }
  }
  // Names that stand alone differ from those in a date: `marzec` and `marca`.
  for (const width of WIDTHS.slice(1)) {
    for (const format of [dateFormat(locale, { month: width }), dateFormat(locale, { weekday: width })]) {
      for (const day of days) stepsOf(format, day);
    }
  }
  for (const options of timeOptions()) {
    const format = dateFormat(locale, options);
    for (const hour of stepsOf(format, hours[0]!).includes('P') ? hours : hours.slice(0, 1)) {
      const steps = stepsOf(format, hour);
      const pattern = steps.join(' ');
      // A bare number is no time. Where seconds have a word, they may be left out with it: `9時30分`.
      if (steps.length > 1) times.add(pattern).add(pattern.replace(/ [ST] F\?( [^A-Z ]+)?/, ''));
      if (steps.length === 2 && steps[0] === 'H' && isWord(steps[1]!)) addName('U', steps[1]!);
    }
  }
  // Where the day period comes first, it may stand before any time: `午後9時30分`.
  if ([...times].some((pattern) => pattern.startsWith('P'))) {
    for (const pattern of times) if (!/P(?!\?)/.test(pattern)) times.add(`P ${pattern.replace(' P?', '')}`);
  }
  for (const dateStyle of STYLES) {
    for (const { type, value } of dateFormat(locale, { dateStyle, timeStyle: 'short' }).formatToParts(days[0])) {
      if (type === 'literal') for (const word of [value, ...value.split(/\s/)]) addName('G', squeezed(word));
    }
  }

  // English is read everywhere. Where it also starts another month's name, it has both meanings: Finnish `marraskuu`.
  const ownMonths = [...names.N!];
  ENGLISH_MONTHS.split(' ').forEach((month, index) => {
    for (let name = month; name.length >= 3; name = name.slice(0, -1)) {
      const similar = names.N!.has(name) ? [] : ownMonths.filter(([own]) => own.startsWith(name));
      for (const value of [index + 1, ...similar.flatMap(([, values]) => [...values])]) addName('N', name, value);
    }
  });
  ENGLISH_WEEKDAYS.split(' ').forEach((weekday, index) => {
    for (const name of [weekday, weekday.slice(0, 3)]) if (!names.W!.has(name)) addName('W', name, index);
  });
  for (let hour = 0; hour < 24; hour++) addName('P', hour < 12 ? 'am' : 'pm', hour);
  for (const ordinal of ['st', 'nd', 'rd', 'th', 'er', 'º']) addName('O', ordinal);
  addName('U', 'h');
  addName('G', 'at');
  addName('G', 't');

  // Where the year comes first, or the language is English of no region, nothing says which number is the month.
  if (locale === 'en' || ![...dates].some((pattern) => /M.*Y/.test(pattern))) dates.add('W? D M Y').add('W? M D Y');

  const ownYear = +/\d+/.exec(
    squeeze(dateFormat(locale, { calendar: undefined, year: 'numeric' }).format(days[6])),
  )![0];
  const otherYear = ownYear === 2025 ? OTHER_YEARS[locale.split('-')[0]!] : ownYear;
  const split = (patterns: Set<string>): Pattern[] => [...patterns].map((pattern) => pattern.split(' '));
  return { dates: split(dates), times: split(times), names, hasHourZero, otherYear };
}

/** The style of a locale that `Intl` knows. */
export const dateStyleOf: (locale: string) => DateStyle = remember(200, learn);
