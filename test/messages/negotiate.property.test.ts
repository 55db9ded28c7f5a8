import fc from 'fast-check';
import { Messages } from 'proviso/i18n';
import { expect, test } from 'vitest';
import { say } from './support.ts';

const settings = { numRuns: Number(process.env.FUZZ_RUNS ?? 200), seed: Number(process.env.FUZZ_SEED ?? 1) };
const tags = ['en', 'de', 'de-CH', 'pt-BR', 'zh-Hant', 'no', 'es-419'];
const messages = new Messages({ locales: Object.fromEntries(tags.map((tag) => [tag, { errors: { tag } }])) });

const piece = fc.oneof(
  fc.constantFrom(...tags, 'pt', 'DE', '*', ',', ';', ';q=', '0', '0.5', '-', '_', '.', ' ', '__proto__', 'cimode'),
  fc.string({ unit: 'binary' }),
);
const header = fc.array(piece, { maxLength: 20 }).map((pieces) => pieces.join(''));

test('any header gives a loaded tag, which reads its own catalog and negotiates to itself', () => {
  fc.assert(
    fc.property(header, (text) => {
      const locale = messages.negotiate(text);
      expect(tags).toContain(locale);
      expect(say(messages, 'tag', { locale })).toBe(locale);
      expect(messages.negotiate(locale)).toBe(locale);
    }),
    settings,
  );
});

test('any text as the locale reads a loaded catalog', () => {
  fc.assert(
    fc.property(header, (locale) => {
      expect(tags).toContain(say(messages, 'tag', { locale }));
    }),
    settings,
  );
});

test('the loaded tag with the highest weight wins, wherever it stands', () => {
  fc.assert(
    fc.property(fc.shuffledSubarray(tags, { minLength: 1 }), fc.nat(), (ranked, turn) => {
      const ranges = ranked.map((tag, index) => `${tag.toLowerCase()};q=0.${9 - index}`);
      const at = turn % ranges.length;
      expect(messages.negotiate(['sv', ...ranges.slice(at), ...ranges.slice(0, at)].join(', '))).toBe(ranked[0]);
    }),
    settings,
  );
});
