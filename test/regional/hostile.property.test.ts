import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzz } from '../support/fuzz.ts';
import { node } from '../support/process.ts';
import { read } from './access.ts';

const PIECES = [
  ...'0 1 5 12 31 500 2024 0000 9999 ١ ９ 𝟡 . , : / - + − e T Z h am pm mar März Tue GMT MEZ 年 月 ( ? $& ٫'.split(' '),
  ' ',
  '\u200f',
  '\u202f',
  '\n',
  '\0',
  '\ud800',
  '2024-03-31',
  '5.3.2024 ',
  '02:30',
];
const texts = fc.oneof(
  { weight: 4, arbitrary: fc.string({ unit: fc.constantFrom(...PIECES), minLength: 1, maxLength: 8 }) },
  { weight: 1, arbitrary: fc.string({ unit: 'binary', minLength: 1 }) },
);
const conventions = fc.record({
  locale: fc.oneof(fc.constantFrom('en', 'de', 'ja', 'ar-EG', 'th'), texts),
  timeZone: fc.oneof(fc.constantFrom('UTC', 'Europe/Berlin'), texts),
});
const VALUES = {
  integer: /^-?\d+$/,
  number: /^-?\d+(\.\d+)?(e[+-]\d+)?$/,
  date: /^\d{4}-\d\d-\d\d$/,
  time: /^([01]\d|2[0-3])(:[0-5]\d){2}$/,
  dateTime: /^([+-]\d\d)?\d{4}-.*Z$|^skippedTime$|^unknownTimeZone$/,
};

test.each(Object.keys(VALUES))('any text, locale and zone give a %s or an error, and never throw', (kind) => {
  fc.assert(
    fc.property(texts, conventions, (text, how) => {
      const outcome = read[kind](text, how);
      if (outcome !== 'refused' && outcome !== 'ambiguous') expect(outcome).toMatch(VALUES[kind]);
    }),
    { ...fuzz, numRuns: fuzz.numRuns * 5 },
  );
});

test.each(['megabytes', 'locales', 'zones', 'readers'])('a flood of %s fits in a small heap', async (flood) => {
  const args = ['--max-old-space-size=96', '--expose-gc', '--import=tsx', 'test/regional/floods.ts', flood];
  const { code, stdout, stderr } = await node(args);
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  expect(JSON.parse(stdout).keptBytes).toBeLessThan(1_500_000);
});

test("nothing depends on the machine's locale or zone", async () => {
  const script = `
    import { read } from './test/regional/access.ts';
    const how = { locale: 'xx', timeZone: 'Asia/Tokyo' };
    console.log(read.number('1,500', how), read.date('3.4.2024', how), read.dateTime('July 1, 2024 9am', how));`;
  const env = { ...process.env, LC_ALL: 'de_DE.UTF-8', TZ: 'Pacific/Chatham' };
  const { stdout } = await node(['--import=tsx', '--input-type=module', '-e', script], { env });
  expect(stdout).toBe('1500 ambiguous 2024-07-01T00:00:00.000Z\n');
});
