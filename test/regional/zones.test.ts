import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import { dayIn, read, toWallClock } from './access.ts';

const MINUTE = 60_000;
const AROUND = [-1440, -61, -60, -31, -30, -1, 0, 1, 29, 30, 59, 60, 61, 1440].map((minutes) => minutes * MINUTE);

function* clockChanges(timeZone, year) {
  let moment = Temporal.ZonedDateTime.from({ timeZone, year: year - 1, month: 12, day: 31 });
  while ((moment = moment.getTimeZoneTransition('next'))?.year === year) yield moment;
}

test.each([
  ['Europe/Berlin', 2024, 'an hour'],
  ['Europe/Berlin', 1893, 'an offset with seconds'],
  ['America/New_York', 2024, 'an hour, west of Greenwich'],
  ['Africa/Monrovia', 1972, 'an offset with seconds, west of Greenwich'],
  ['Australia/Adelaide', 2024, 'a half-hour zone'],
  ['Australia/Lord_Howe', 2024, 'half an hour'],
  ['Pacific/Chatham', 2024, 'a 45-minute zone'],
  ['Asia/Kathmandu', 1986, 'a quarter of an hour'],
  ['America/Sao_Paulo', 2018, 'a skipped midnight'],
  ['America/Havana', 2024, 'a midnight that comes twice'],
  ['America/St_Johns', 2006, 'a step back into the day before'],
  ['Pacific/Apia', 2011, 'a skipped day'],
  ['Antarctica/Troll', 2024, 'two hours'],
])('%s in %i agrees with Temporal around its clock changes: %s', (timeZone, year) => {
  const changes = [...clockChanges(timeZone, year)];
  expect(changes).not.toEqual([]);
  for (const change of changes) {
    for (const milliseconds of [...AROUND, -1, 1]) {
      const wall = change.toPlainDateTime().add({ milliseconds });
      const earlier = wall.toZonedDateTime(timeZone, { disambiguation: 'earlier' });
      const expected = earlier.toPlainDateTime().equals(wall) && new Date(earlier.epochMilliseconds).toISOString();
      expect(read.dateTime(String(wall), { locale: 'en', timeZone }), String(wall)).toBe(expected || 'skippedTime');

      const zoned = change.add({ milliseconds });
      const moment = new Date(zoned.epochMilliseconds);
      expect(String(Temporal.PlainDateTime.from(toWallClock(moment, timeZone)))).toBe(String(zoned.toPlainDateTime()));
      expect(dayIn(moment, timeZone), String(zoned)).toEqual({
        day: new Date(String(zoned.toPlainDate())),
        isStart: zoned.equals(zoned.startOfDay()),
      });
    }
  }
});

test('a year below 100 is not taken for one of the twentieth century', () => {
  const moment = read.dateTime('0050-06-01T12:00', { locale: 'en', timeZone: 'Europe/Berlin' });
  expect(moment).toBe('0050-06-01T11:06:32.000Z');
  expect(toWallClock(new Date(moment), 'Europe/Berlin')).toBe('0050-06-01T12:00');
});

test('a wall clock has seconds and milliseconds only when it needs them', () => {
  const clocks = [0, 1000, 1].map((moment) => toWallClock(new Date(moment), 'asia/kolkata'));
  expect(clocks).toEqual(['1970-01-01T05:30', '1970-01-01T05:30:01', '1970-01-01T05:30:00.001']);
});

test('an unknown zone or an invalid date has no wall clock and no day', () => {
  for (const ask of [toWallClock, dayIn]) {
    expect([ask(new Date(0), 'Mars/Olympus'), ask(new Date(NaN), 'Asia/Tokyo')]).toEqual([undefined, undefined]);
  }
});
