import { expect, test } from 'vitest';
import { fuzz } from '../support/fuzz.ts';
import { LOCALES, roundTrips } from './round-trips.ts';

test.each(LOCALES)('what Intl writes for %s reads back as the same value', (locale) => {
  const { wrong, read, ambiguous } = roundTrips(locale, fuzz.seed, Math.ceil(fuzz.numRuns / 100));
  expect(wrong).toEqual([]);
  expect(read).toBeGreaterThan(80);
  // Only a point before three digits has two meanings, and the numeric dates of a bare `en`.
  expect(ambiguous.filter((text) => !/^\D*\d+\.\d{3}$/.test(text) && locale !== 'en')).toEqual([]);
});
