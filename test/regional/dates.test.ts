import { describe, expect, test } from 'vitest';
import { read } from './access.ts';
import { LOCALES } from './round-trips.ts';

describe('a date', () => {
  test.each([
    ['03/04/2024', 'en', 'ambiguous'],
    ['13/04/2024', 'en', '2024-04-13'],
    ['04/13/2024', 'en', '2024-04-13'],
    ['04/04/2024', 'en', '2024-04-04'],
    ['Wed 03/04/2024', 'en', '2024-04-03'],
    ['03/04/2024', 'en-US', '2024-03-04'],
    ['03/04/2024', 'en-GB', '2024-04-03'],
    ['13/04/2024', 'en-US', 'refused'],
    ['03/04/2024', 'ja', 'ambiguous'],
    ['3.4.2024', 'fi', '2024-04-03'],
    ['3.4.24', 'de', 'refused'],
    ['24/3/5', 'ja', 'refused'],
    ['5 March 24', 'en', 'refused'],
    ['March 5th, 2024', 'en', '2024-03-05'],
    ['5 Sept 2024', 'en-US', '2024-09-05'],
    ['5. MÄRZ 2024', 'de', '2024-03-05'],
    ['5 MAYIS 2024', 'tr', '2024-05-05'],
    ['5 marca 2024', 'pl', '2024-03-05'],
    ['5 marzec 2024', 'pl', '2024-03-05'],
    ['5 marzo 2024', 'es', '2024-03-05'],
    ['1er mars 2024', 'fr', '2024-03-01'],
    ['5 mar 2024', 'fi', 'ambiguous'],
    ['２０２４年３月５日', 'ja', '2024-03-05'],
    ['2024年3日5月', 'ja', 'refused'],
    ['tháng 12, 2024', 'vi', 'refused'],
    ['Monday, March 5, 2024', 'en', 'refused'],
    ['March 5, 2024 BC', 'en', 'refused'],
    ['before March 5, 2024', 'en', 'refused'],
    ['5-6 March 2024', 'en', 'refused'],
    ['March 2024', 'en', 'refused'],
    ['-2024-03-05', 'en', 'refused'],
    ['2024-03-05 09:30', 'en', 'refused'],
    ['29.02.2023', 'de', 'refused'],
    ['1900-02-29', 'en', 'refused'],
    ['0050-03-05', 'en', '0050-03-05'],
    ['5/3/2567', 'th', 'refused'],
    ['5 มีนาคม พ.ศ. 2567', 'th', 'refused'],
    ['5/3/2024', 'th', '2024-03-05'],
    ['۱۴۰۲/۱۲/۱۵', 'fa', 'refused'],
    ['۱۴۰۲-۱۲-۱۵', 'ps', 'refused'],
    ['5/9/1445', 'ar-SA', 'refused'],
    ['5/3/2567', 'lo', 'refused'],
    ['5/3/2567', 'en-GB', '2567-03-05'],
  ])('%j in %s is %s', (text, locale, expected) => {
    expect(read.date(text, { locale })).toBe(expected);
  });

  test.each(['2024-01-31', '2024/1/31', '31 Jan 2024', '31-Jan-2024', 'January 31, 2024'])(
    '%j is read in every locale',
    (text) => {
      expect(LOCALES.filter((locale) => read.date(text, { locale }) !== '2024-01-31')).toEqual([]);
    },
  );

  test.each(['en', 'en-US', 'de', 'ja'])('follows dateOrder in %s, unless the year comes first', (locale) => {
    expect(read.date('03/04/2024', { locale, dateOrder: 'dmy' })).toBe('2024-04-03');
    expect(read.date('03/04/2024', { locale, dateOrder: 'mdy' })).toBe('2024-03-04');
    expect(read.date('2024/3/4', { locale, dateOrder: 'dmy' })).toBe('2024-03-04');
  });
});

describe('a time', () => {
  test.each([
    ['9am', '09:00:00'],
    ['9.30', '09:30:00'],
    ['9h30', '09:30:00'],
    ['9:05 pm', '21:05:00'],
    ['9:05 P.M.', '21:05:00'],
    ['12:05 am', '00:05:00'],
    ['09:05:30.000', '09:05:30'],
    ...['9', '930', '9:5', '24:00', '9:60', '13:00 pm', '9:30-10', '9h-10', '-9:30', '9:30ish', '9:30:15.500'].map(
      (text) => [text, 'refused'],
    ),
  ])('%j is %s in every locale', (text, expected) => {
    expect(LOCALES.filter((locale) => read.time(text, { locale }) !== expected)).toEqual([]);
  });

  test.each([
    ['9 h 30 min 15,000 s', 'fr-CA', '09:30:15'],
    ['9 Uhr', 'de', '09:00:00'],
    ['9:30 Uhr', 'de', '09:30:00'],
    ['午後9時30分', 'ja', '21:30:00'],
    ['午後0:30', 'ja', '12:30:00'],
    ['0:30 pm', 'en', 'refused'],
    ['9:30 in the morning', 'en', '09:30:00'],
    ['9:30 EST', 'en', 'refused'],
    ['9:30+02:00', 'en', 'refused'],
  ])('%j in %s is %s', (text, locale, expected) => {
    expect(read.time(text, { locale })).toBe(expected);
  });
});

describe('a date and time in Berlin', () => {
  test.each([
    ['2024-07-01T09:30', 'de', '2024-07-01T07:30:00.000Z'],
    ['2024-07-01 09:30:15.123456', 'de', '2024-07-01T07:30:15.123Z'],
    ['2024-07-01t09:30z', 'de', '2024-07-01T09:30:00.000Z'],
    ['2024-07-01 09:30-05:00', 'de', '2024-07-01T14:30:00.000Z'],
    ['2024-07-01T09:30+0530', 'de', '2024-07-01T04:00:00.000Z'],
    ['2024-07-01T09:30+24:00', 'de', 'refused'],
    ['1.7.2024 um 9 Uhr', 'de', '2024-07-01T07:00:00.000Z'],
    ['9:30 1.7.2024', 'de', '2024-07-01T07:30:00.000Z'],
    ['01.07.2024 09.10', 'da', '2024-07-01T07:10:00.000Z'],
    ['July 1, 2024 at 9am', 'en', '2024-07-01T07:00:00.000Z'],
    ['July 1, 2024 9am GMT-4', 'en', '2024-07-01T13:00:00.000Z'],
    ['Mon, 01 Jul 2024 09:30:00 -0400', 'en', '2024-07-01T13:30:00.000Z'],
    ['July 1, 2024 9am EDT', 'en', 'refused'],
    ['1.7.2024 09:00-10:00', 'de', 'refused'],
    ['1.7.2024 9:30 MEZ', 'de', 'refused'],
    ['2024-07-01', 'de', 'refused'],
    ['2024-07-01-05:00', 'de', 'refused'],
    ['2024-07 09:10:15', 'de', 'refused'],
    ['03/04/2024 9:30', 'en', 'ambiguous'],
    ['2024-03-31T02:30', 'de', 'skippedTime'],
    ['31.3.2024 2:30', 'de', 'skippedTime'],
    ['27.10.2024 2:30', 'de', '2024-10-27T00:30:00.000Z'],
    ['27.10.2024 2:30 MEZ', 'de', '2024-10-27T01:30:00.000Z'],
    ['5/3/2567 9:30', 'th', 'refused'],
    ['۱۴۰۲-۱۲-۱۵ ۰۹:۳۰', 'ps', 'refused'],
  ])('%j in %s is %s', (text, locale, expected) => {
    expect(read.dateTime(text, { locale, timeZone: 'Europe/Berlin' })).toBe(expected);
  });
});

test.each(['Mars/Olympus', '__proto__', 'Europe/Berlin\0'])(
  'the zone %j is an error only where it is needed',
  (timeZone) => {
    const how = { locale: 'de', timeZone };
    expect(read.dateTime('2024-07-01T09:30', how)).toBe('unknownTimeZone');
    expect(read.dateTime('1.7.2024 9:30', how)).toBe('unknownTimeZone');
    expect(read.dateTime('1.7.2024 9:30 +02:00', how)).toBe('2024-07-01T07:30:00.000Z');
  },
);
