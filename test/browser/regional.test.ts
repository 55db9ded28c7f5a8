// Chromium's Intl has other data than Node's, so the round trips run there too.
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { LOCALES } from '../regional/round-trips.ts';
import { fuzz } from '../support/fuzz.ts';
import { root } from '../support/process.ts';
import { launchChromium } from './chromium.ts';

let browser, page, known;

beforeAll(async () => {
  const { outputFiles } = await build({
    entryPoints: [`${root}test/regional/round-trips.ts`],
    bundle: true,
    globalName: 'regional',
    write: false,
  });
  browser = await launchChromium();
  // No result may depend on the browser's own locale or zone.
  page = await browser.newPage({ locale: 'de-DE', timezoneId: 'Pacific/Chatham' });
  await page.addScriptTag({ content: outputFiles[0].text });
  known = await page.evaluate((locales) => Intl.DateTimeFormat.supportedLocalesOf(locales), LOCALES);
});

afterAll(() => browser?.close());

test('Chromium knows at least 60 of the locales', () => {
  expect(known.length).toBeGreaterThanOrEqual(60);
});

test.for(LOCALES)('what Chromium writes for %s reads back as the same value', async (locale, { skip }) => {
  skip(!known.includes(locale), 'Chromium has no data for this locale');
  const { wrong, read, ambiguous } = await page.evaluate(
    (given) => globalThis.regional.roundTrips(...given),
    [locale, fuzz.seed, Math.ceil(fuzz.numRuns / 100)],
  );
  expect(wrong).toEqual([]);
  expect(read).toBeGreaterThan(5 * ambiguous.length);
});
