// Has Intl write random values, and reads them back. It runs in Node and in Chromium.
import fc from 'fast-check';
import { read } from './access.ts';

export const LOCALES = `
  af am ar ar-EG ar-MA ar-SA az bg bn ca cs cy da de de-AT de-CH el en en-AU en-CA en-GB en-IN en-US en-ZA es es-MX et
  eu fa fi fil fr fr-CA fr-CH ga gl gu he hi hr hu hy id is it ja ka kk km kn ko lo lt lv mk ml mn mr ms my nb ne nl pa
  pl pt pt-PT ro ru si sk sl sq sr sr-Latn sv sw ta te th tr uk ur uz vi zh zh-HK zh-TW`
  .trim()
  .split(/\s+/);

const ZONES = ['UTC', 'Europe/Berlin', 'America/New_York', 'Asia/Kolkata', 'Asia/Kathmandu', 'Australia/Lord_Howe'];
const STYLES = ['full', 'long', 'medium', 'short'];
const numeric = 'numeric';

const NUMBERS = [
  {},
  { useGrouping: false },
  { useGrouping: 'always' },
  { signDisplay: 'always' },
  { numberingSystem: 'latn' },
];
const DATES = [
  ...STYLES.map((dateStyle) => ({ dateStyle })),
  { year: numeric, month: '2-digit', day: '2-digit' },
  { year: numeric, month: 'long', day: numeric, era: 'short' },
  { year: numeric, month: 'long', day: numeric, numberingSystem: 'deva' },
  ...[numeric, 'short', 'long'].flatMap((month) =>
    [undefined, 'short', 'long'].map((weekday) => ({ year: numeric, month, day: numeric, weekday })),
  ),
];
const TIMES = [
  ...STYLES.map((timeStyle) => ({ timeStyle })),
  ...[{}, { hour12: true }, { hourCycle: 'h23' }].flatMap((clock) => [
    { hour: numeric, minute: numeric, ...clock },
    { hour: '2-digit', minute: '2-digit', second: '2-digit', ...clock },
  ]),
  { hour: numeric, minute: numeric, dayPeriod: 'long', hour12: true },
];
const DATE_TIMES = [
  ...STYLES.flatMap((dateStyle) => STYLES.map((timeStyle) => ({ dateStyle, timeStyle }))),
  ...[numeric, 'short', 'long'].map((month) => ({
    year: numeric,
    month,
    day: numeric,
    hour: numeric,
    minute: numeric,
  })),
  { year: numeric, month: numeric, day: numeric, hour: numeric, minute: numeric, second: numeric },
];

const moments = fc.integer({ min: Date.UTC(1900, 0) / 1000, max: Date.UTC(2100, 0) / 1000 }).map((s) => s * 1000);
const numbers = fc.tuple(fc.boolean(), fc.integer({ min: 1, max: 12 }), fc.nat(3), fc.bigInt(1n, 10n ** 12n));

/** Reads `count` values in each format of a locale. Gives those that were misread or refused, and some totals. */
export function roundTrips(locale, seed, count) {
  const report = { wrong: [], read: 0, ambiguous: [] };
  const sample = (arbitrary) => fc.sample(fc.noBias(arbitrary), { seed: seed++, numRuns: count });
  function check(kind, text, expected, timeZone = 'UTC') {
    const actual = read[kind](text, { locale, timeZone });
    if (actual === expected) report.read++;
    else if (actual === 'ambiguous') report.ambiguous.push(text);
    else report.wrong.push(`${locale} ${kind} "${text}" in ${timeZone}: ${actual}, not ${expected}`);
  }
  function* written(options, timeZone = 'UTC') {
    const format = new Intl.DateTimeFormat(locale, { calendar: 'gregory', timeZone, ...options });
    const { year, second, dateStyle, timeStyle = 'short' } = options;
    if ((year || dateStyle) && !/\p{Nd}{4}/u.test(format.format(0))) return;
    for (const moment of sample(moments)) {
      // Offsets had seconds until 1972, which a time without seconds would hide.
      const recent = timeZone === 'UTC' ? moment : Date.UTC(1990, 0) + Math.abs(moment % 1.5e12);
      const shown = second || timeStyle !== 'short' ? recent : Math.floor(recent / 60_000) * 60_000;
      yield [format.format(shown), new Date(shown).toISOString(), format];
    }
  }

  for (const options of NUMBERS) {
    const format = new Intl.NumberFormat(locale, options);
    for (const [negative, length, places, digits] of sample(numbers)) {
      const value = Number(`${negative ? '-' : ''}${String(digits).slice(0, length)}e-${places}`);
      for (const kind of ['number', 'decimal']) check(kind, format.format(value), String(value));
      if (Number.isInteger(value)) check('integer', format.format(value), String(value));
    }
  }
  for (const options of DATES) for (const [text, iso] of written(options)) check('date', text, iso.slice(0, 10));
  for (const options of TIMES) for (const [text, iso] of written(options)) check('time', text, iso.slice(11, 19));
  for (const [index, options] of DATE_TIMES.entries()) {
    const timeZone = ZONES[(index + seed) % ZONES.length];
    for (const [text, iso, format] of written(options, timeZone)) {
      // A time that comes twice is the earlier.
      const earlier = [3_600_000, 1_800_000].map((shift) => new Date(Date.parse(iso) - shift));
      check('dateTime', text, earlier.find((moment) => format.format(moment) === text)?.toISOString() ?? iso, timeZone);
    }
  }
  return report;
}
