import { readFileSync } from 'node:fs';
import { DefinitionError, Messages, Schema, plainMessages, required, t } from 'proviso';
import locales from 'proviso/locales';
import { loadLocales } from 'proviso/node';
import { describe, expect, test, vi } from 'vitest';
import { node, root } from '../../support/process.ts';
import { check, folderWith, resultOf, say, textOf } from '../support.ts';

describe("a failure's own text", () => {
  const text = 'mine';

  test('loses to a reserved code, unless it lacks the tokens', () => {
    for (const messages of [undefined, new Messages({ locales })]) {
      expect(say(messages, 'gt', { text, tokens: { num: 1 } })).toBe('must be greater than 1');
      expect(say(messages, 'size', { text, locale: 'de', full: true })).toBe('field mine');
    }
  });

  // Every name that is no reserved code. That includes the wordings for times, which a failure can name as its code.
  const manual = readFileSync(`${root}docs/messages.md`, 'utf8');
  const reserved = /It is:([^.]+)/.exec(manual)[1].match(/\w+/g);
  const codes = Object.keys(locales.en.errors).filter((name) => !reserved.includes(name.replace(/_(?!time$).*/, '')));

  test('wins over the shipped text of any other code, however its catalog came', async () => {
    expect(codes).toContain('gt_time');
    const spread = { de: { errors: { ...locales.de.errors, extra: 'x' } } };
    const sets = [locales, spread, await loadLocales(`${root}locales`)].map((each) => new Messages({ locales: each }));
    for (const messages of [undefined, plainMessages({ locales }), ...sets]) {
      for (const locale of Object.keys(locales)) {
        expect(codes.filter((code) => say(messages, code, { text, locale }) !== text)).toEqual([]);
      }
    }
  });

  test("loses to the application's catalogs, even in another language or merged into a shipped one", () => {
    const own = { gt_time: 'own' };
    for (const given of [[locales, { en: { errors: own } }], { de: { errors: { ...locales.de.errors, ...own } } }]) {
      expect(say(new Messages({ locales: given }), 'gt_time', { text, locale: 'de' })).toBe('own');
    }
  });

  test('relies on fingerprints that are up to date', async () => {
    expect(await node(['--import', 'tsx', 'scripts/fingerprints.ts', '--check'])).toMatchObject({
      code: 0,
      stderr: '',
    });
  });
});

describe("a union's text", () => {
  const place = required.object({ city: required.value(t.string) });
  const trip = t.either({ from: place }, { to: place });
  const input = { from: { city: 1 }, to: {} };
  const read = (keys) => check(new Messages({ locales: { en: { keys } } }), trip, undefined, input).split(': ')[1];

  test('names whole paths, by their labels if they have any', () => {
    expect(read({})).toBe('from.city must be a string or to.city is missing');
    expect(read({ from: { label: 'From' }, city: { label: 'City' }, 'to.city': { label: 'Destination' } })).toBe(
      'From › City must be a string or Destination is missing',
    );
  });

  test('shows a very long path by its ends', () => {
    const names = 'b c d e f g h i j k l m n o'.split(' ');
    const deep = names.reduceRight((inner, name) => ({ [name]: required.object(inner) }), {
      z: required.value(),
    });
    const value = names.reduceRight((inner, name) => ({ [name]: inner }), {});
    expect(check(undefined, t.either(deep, { a: required.value() }), undefined, value)).toContain(
      'b.c.d.e.f.g.….k.l.m.n.o.z is missing',
    );
  });

  test('names indexes on the way', () => {
    const rows = (name) => ({ [name]: required.array({ id: required.value(t.string) }) });
    expect(check(undefined, t.either(rows('a'), rows('b')), undefined, { a: [{}], b: [{}] })).toContain(
      'a.0.id is missing or b.0.id is missing',
    );
  });

  test("never holds an unknown key's name, even where a text shows the label", () => {
    const messages = new Messages({ locales: { de: { errors: { unknownKey: 'ohne {{label}}' } } } });
    const type = t.either({ a: required.object({}) }, { b: required.value(t.string) });
    const schema = Schema.json({ v: required.value(type) }, { messages, unknownKeys: 'reject' });
    const result = schema.call({ v: { a: { '<script>': 1 } } });
    expect(textOf(result.errors())).toMatch(/: (?:a\.)?\* is not allowed or /);
    expect(JSON.stringify(result.errors({ locale: 'de', full: true }))).not.toContain('script');
  });
});

describe("dry-validation's Japanese texts", () => {
  const yaml = 'ja:\n  dry_validation:\n    errors:\n      filled?: は必須です\n    rules:\n      field: 名前\n';
  const read = async (before, after = {}) => {
    const messages = new Messages({ locales: [before, await loadLocales(folderWith({ 'ja.yml': yaml })), after] });
    const full = (value) =>
      textOf(resultOf(messages, required.filled(t.string), value).errors({ locale: 'ja', full: true }));
    return [full(''), full(1)];
  };

  test('follow their label directly, while other texts keep their own form', async () => {
    expect(await read(locales)).toEqual(['名前は必須です', '名前：文字列を指定してください']);
    expect(await read({})).toEqual(['名前は必須です', '名前 must be a string']);
  });

  test("take an application's own form", async () => {
    expect((await read(locales, { ja: { full: '「{{label}}」{{message}}' } }))[0]).toBe('「名前」は必須です');
  });
});

describe('plainMessages', () => {
  test.each(Object.keys(locales))('reads the shipped %s as Messages does', (locale) => {
    const codes = new Set(Object.keys(locales.en.errors).map((name) => name.replace(/_(?:one|other)$/, '')));
    const read = (messages) =>
      [1, 5].flatMap((count) => {
        const tokens = { count, num: 1.5, min: 1, max: count, list: ['a', 'b'], value: new Date(0) };
        return [...codes].map((code) => say(messages, code, { tokens, locale, full: true }));
      });
    const given = { [locale]: locales[locale] };
    expect(read(plainMessages({ locales: given }))).toEqual(read(new Messages({ locales: given })));
  });

  test('negotiates, audits, falls back and tells of missing texts', () => {
    const onMissing = vi.fn();
    const own = { en: { errors: { taken: '{{ name }} is taken' } } };
    const messages = plainMessages({ locales: [{ de: locales.de }, own], defaultLocale: 'de', onMissing });
    expect([messages.negotiate('en-GB'), messages.negotiate('sv')]).toEqual(['en', 'de']);
    expect(messages.audit()).toEqual([{ locale: 'de', code: 'taken', problem: 'missingCode' }]);
    expect(say(messages, 'taken', { tokens: { name: '{{name}}' } })).toBe('{{name}} is taken');
    expect(say(messages, 'nope')).toBe(locales.de.errors.invalid);
    expect(onMissing).toHaveBeenCalledExactlyOnceWith({ code: 'nope', locale: 'de', path: ['field'] });
  });

  test.each(['{{n, number}}', '$t(errors.filled)', '{{user.name}}', '{{- raw}}'])('refuses %s', (piece) => {
    const make = () => plainMessages({ locales: { de: { keys: { age: { errors: { gt: `{{a}} ${piece}` } } } } } });
    expect(make).toThrow(DefinitionError);
    expect(make).toThrow(`in the "de" catalog, keys.age.errors.gt has ${piece}, which needs i18next`);
  });

  test.each([
    [{ i18next: {} }, 'Unknown option of plainMessages: "i18next"'],
    [{ defaultLocale: 'de' }, 'plainMessages: defaultLocale "de" has no catalog'],
    [{ locales: { de: { error: {} } } }, 'plainMessages: in the "de" catalog, error is not one of'],
  ])('refuses the settings %j', (options, problem) => {
    expect(() => plainMessages(options)).toThrow(problem);
  });
});
