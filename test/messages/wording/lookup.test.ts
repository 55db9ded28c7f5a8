import { DefinitionError, Messages } from 'proviso/i18n';
import locales from 'proviso/locales';
import { Schema, required, t, toJsonSchema, toMarkdown } from 'proviso/schema';
import { describe, expect, test, vi } from 'vitest';
import { check, resultOf, say, textOf } from '../support.ts';

const english = (en) => new Messages({ locales: { en } });
const errors = (texts) => ({ errors: texts });

describe('catalogs', () => {
  test('later maps win, and built-in English lies under them all', () => {
    const messages = new Messages({ locales: [{ de: errors({ a: '1', b: '1' }) }, { de: errors({ b: '2' }) }] });
    expect(['a', 'b', 'filled'].map((code) => say(messages, code, { locale: 'de' }))).toEqual([
      '1',
      '2',
      'must be filled',
    ]);
  });

  test('a catalog is neither changed nor followed after it is given', () => {
    const de = errors({ a: 'before' });
    const messages = new Messages({ locales: { de } });
    de.errors.a = 'after';
    expect(say(messages, 'a', { locale: 'de' })).toBe('before');
    expect(de).toEqual(errors({ a: 'after' }));
  });

  test('one set of messages does not affect another', () => {
    expect(say(english(errors({ filled: 'mine' })), 'filled')).toBe('mine');
    expect(say(new Messages(), 'filled')).toBe('must be filled');
  });

  test.each(['', null])('an entry that is %j falls back', (filled) => {
    const messages = new Messages({ locales: [locales, { de: errors({ filled }) }] });
    expect(say(messages, 'filled', { locale: 'de' })).toBe('muss ausgefüllt werden');
  });

  test.each([
    [{ locale: 'de' }, 'Unknown Messages option "locale"'],
    [{ locales: locales.de }, '"errors" is not a language tag'],
    [{ locales: 'de' }, 'locales must map language tags to catalogs'],
    [{ locales: { de: { error: { a: 'x' } } } }, 'in the "de" catalog, error is not one of errors, hints'],
    [{ locales: { de: errors({ a: { one: 'x' } }) } }, 'errors.a must be a string'],
    [{ locales: { de: errors({ a: { other: 'x' } }) } }, 'name plural forms a_one and a_other'],
    [{ locales: { de: { keys: { a: 'A' } } } }, 'keys.a must be an object, such as { label'],
    [{ locales: Promise.resolve({}) }, 'Await it first'],
    [{ locales: { de: { keys: { a: 'x' } } } }, 'keys.a must be an object'],
    [{ defaultLocale: 'de' }, 'defaultLocale "de" has no catalog'],
    [{ i18next: {} }, 'must be an i18next instance'],
  ])('a mistake in the settings is refused at once: $1', (options, problem) => {
    expect(() => new Messages(options)).toThrow(DefinitionError);
    expect(() => new Messages(options)).toThrow(problem);
  });
});

describe('lookup order', () => {
  const messages = new Messages({
    defaultLocale: 'de',
    locales: {
      pt_br: errors({ a: 'pt-BR' }),
      pt: errors({ a: 'pt', b: 'pt' }),
      de: errors({ a: 'de', b: 'de', c: 'de' }),
      en: errors({ c: 'en', d: 'en' }),
    },
  });

  test('goes from the region to the language, the default locale and English', () => {
    expect(['a', 'b', 'c', 'd'].map((code) => say(messages, code, { locale: 'pt-BR' }))).toEqual([
      'pt-BR',
      'pt',
      'de',
      'en',
    ]);
  });

  test.each([
    ['PT_br', 'pt-BR'],
    ['PT', 'pt'],
    ['pt-AO', 'pt'],
    ['sv', 'de'],
    ['', 'de'],
    [undefined, 'de'],
    ['cimode', 'de'],
    ['en.translation.x', 'de'],
    ['pt.proviso.errors', 'de'],
  ])('the locale %j reads %s', (locale, text) => {
    expect(say(messages, 'a', { locale })).toBe(text);
  });

  test('another region serves a reader whose language has no other catalog, whoever read first', () => {
    const chinese = new Messages({ locales: { 'zh-Hant-HK': errors({ a: 'HK' }), 'zh-Hant': errors({ b: 'Hant' }) } });
    expect(say(chinese, 'a', { locale: 'zh' })).toBe('HK');
    expect(say(chinese, 'b', { locale: 'zh-Hant-HK' })).toBe('Hant');
  });

  test("a general text in the reader's language beats a specific one in another", () => {
    const keys = { field: errors({ a: 'specific' }) };
    const both = new Messages({
      locales: { en: { keys, namespaces: { n: { keys } } }, de: errors({ a: 'allgemein' }) },
    });
    expect(say(both, 'a', { locale: 'de', namespace: 'n' })).toBe('allgemein');
  });

  const ladder = ['n', undefined].flatMap((space) => ['a.b.c', 'b.c', 'c', undefined].map((key) => ({ space, key })));
  test.each(ladder)('namespace $space and key $key beat all that are less specific', (rung) => {
    const maps = ladder.slice(ladder.indexOf(rung)).map(({ space, key }) => {
      const texts = errors({ x: `${space} ${key}` });
      const section = key ? { keys: { [key]: texts } } : texts;
      return { en: space ? { namespaces: { [space]: section } } : section };
    });
    expect(say(new Messages({ locales: maps }), 'x', { path: 'a.b.c', namespace: 'n' })).toBe(
      `${rung.space} ${rung.key}`,
    );
  });

  test("a key's text serves neither its children, nor another parent, nor another namespace", () => {
    const keyed = english({ keys: { 'a.b': errors({ filled: 'key' }) }, namespaces: { n: errors({ filled: 'n' }) } });
    for (const where of [{ path: 'a.b.c' }, { path: 'z.b' }, { path: 'b' }, { namespace: 'other' }]) {
      expect(say(keyed, 'filled', where)).toBe('must be filled');
    }
  });

  test("a later plain text beats an earlier catalog's variants and plural forms", () => {
    expect(check(english(errors({ minSize: 'too short' })), t.string, { minSize: 3 }, 'a')).toBe('too short');
  });

  test.each(['num', 'count'])('a text that shows an exact size as {{%s}} is not used for a range', (token) => {
    const exact = english(errors({ size: `needs {{${token}}}` }));
    expect(check(exact, t.string, { size: 3 }, 'a')).toBe('needs 3');
    expect(check(exact, t.string, { size: [2, 4] }, 'a')).toBe('must be 2 to 4 characters');
    expect(check(english(errors({ size: 'wrong size' })), t.string, { size: [2, 4] }, 'a')).toBe('wrong size');
  });

  test("a hint has its own text, or else the error's, before another language is tried", () => {
    const hinted = new Messages({
      locales: {
        en: { hints: { gt: 'en hint', lt: 'en hint' } },
        de: { hints: { gt: 'über {{num}}' }, ...errors({ lt: 'klein' }) },
      },
    });
    const key = required.value(t.integer, { gt: 1, lt: 9 });
    expect(textOf(resultOf(hinted, key, 'x').hints({ locale: 'de' }))).toBe('über 1 | klein');
    expect(textOf(resultOf(hinted, key, 0).errors())).toBe('must be greater than 1');
  });

  test('hints can be overridden per key and per namespace', () => {
    const hinted = english({
      keys: { age: { hints: { gt: 'key' } } },
      namespaces: { n: { hints: { gt: 'namespace' } } },
    });
    const hint = (where) => textOf(resultOf(hinted, required.value(t.integer, { gt: 1 }), 'x', where).hints());
    expect([hint({ path: 'age' }), hint({ namespace: 'n' })]).toEqual(['key', 'namespace']);
  });

  test('an unknown code gives its text or "is invalid", and tells onMissing each time', () => {
    const onMissing = vi.fn();
    const watched = new Messages({ locales: { de: locales.de }, onMissing });
    expect(say(watched, 'odd', { text: 'unused' })).toBe('must be odd');
    expect(onMissing).not.toHaveBeenCalled();
    expect(say(watched, 'nope', { text: 'own text' })).toBe('own text');
    expect(say(watched, 'nope')).toBe('is invalid');
    expect(say(watched, 'nope', { locale: 'de-AT' })).toBe(locales.de.errors.invalid);
    expect(onMissing.mock.calls.flat()).toEqual(
      ['en', 'en', 'de'].map((locale) => ({ code: 'nope', locale, path: ['field'] })),
    );
  });

  test('a colon or a dot in a code or a key means nothing', () => {
    const odd = english({ ...errors({ 'a:b': 'colon', 'a.b': 'dot' }), keys: { 'x:y': { label: 'XY' } } });
    expect(say(odd, 'a:b', { path: 'x:y', full: true })).toBe('XY colon');
    expect([say(odd, 'a.b'), say(odd, 'a'), say(odd, 'errors')]).toEqual(['dot', 'is invalid', 'is invalid']);
  });
});

describe('labels', () => {
  const messages = new Messages({
    locales: [
      locales,
      {
        de: {
          keys: { city: { label: 'Stadt', description: 'Wohnort' } },
          namespaces: { billing: { keys: { city: { label: 'Rechnungsort' } } } },
          errors: { own: 'Bitte {{label}} angeben' },
        },
        ja: { keys: { city: { label: '市' } } },
      },
    ],
  });
  const full = (code, options) => say(messages, code, { full: true, locale: 'de', path: 'address.city', ...options });

  test("full joins label and text by the locale's template", () => {
    expect(full('missing')).toBe('Stadt fehlt');
    expect(full('missing', { locale: 'ja' })).toBe('市：必須項目です');
    expect(full('missing', { namespace: 'billing' })).toBe('Rechnungsort fehlt');
  });

  test("the label falls back to the key's name", () => {
    expect(full('missing', { path: 'address.zip' })).toBe('zip fehlt');
  });

  test('a text that uses the label is not prefixed', () => {
    expect([full('own'), full('own', { full: false })]).toEqual(['Bitte Stadt angeben', 'Bitte Stadt angeben']);
  });

  test('a base failure is not prefixed', () => {
    expect(textOf(Schema.json({}).call(1).errors({ full: true }))).toBe('must be an object');
  });

  test('keys that share a type do not share a label', () => {
    const type = t.integer.constrained({ anyOf: [{ gt: 5 }, { lt: 0 }] });
    const named = english(errors({ gt: '{{label}} > 5', lt: '{{label}} < 0' }));
    const result = Schema.json({ a: required.value(type), b: required.value(type) }, { messages: named }).call({
      a: '',
      b: '',
    });
    expect(result.hints().toObject()).toEqual({ a: ['a > 5 or a < 0'], b: ['b > 5 or b < 0'] });
  });

  const schema = Schema.json(
    {
      city: required.value(t.string),
      zip: required.value(t.string).meta({ description: 'Postal code' }),
      note: required.value(t.string),
    },
    { messages },
  );

  test('labels and descriptions reach the JSON Schema, and only for their own keys', () => {
    expect(toJsonSchema(schema, { locale: 'de' }).properties).toEqual({
      city: { type: 'string', title: 'Stadt', description: 'Wohnort' },
      zip: { type: 'string', description: 'Postal code' },
      note: { type: 'string' },
    });
  });

  test('labels and descriptions reach the Markdown table', () => {
    expect(toMarkdown(schema, { locale: 'de' }).split('\n').slice(2, 5)).toEqual([
      '| `city` Stadt | ja | muss eine Zeichenkette sein | Wohnort |',
      '| `zip` | ja | muss eine Zeichenkette sein | Postal code |',
      '| `note` | ja | muss eine Zeichenkette sein |  |',
    ]);
  });
});

describe.each(['__proto__', 'constructor', 'toString'])('the name %s', (name) => {
  test('is an ordinary code', () => {
    expect(say(new Messages(), name)).toBe('is invalid');
    expect(say(english(errors({ [name]: 'known' })), name)).toBe('known');
  });

  test('is an ordinary token', () => {
    const messages = english(errors({ x: `<{{${name}}}>` }));
    expect(say(messages, 'x', { tokens: { [name]: 'value' } })).toBe('<value>');
    expect(say(messages, 'x')).toBe(`<{{${name}}}>`);
  });

  test('is an ordinary key and namespace', () => {
    const messages = english({
      namespaces: { [name]: { keys: { [name]: { label: 'Label', ...errors({ odd: 'own' }) } } } },
    });
    expect(say(messages, 'odd', { path: name, namespace: name, full: true })).toBe('Label own');
    expect(say(new Messages(), 'odd', { path: name, namespace: name, full: true })).toBe(`${name} must be odd`);
    expect({}).not.toHaveProperty('keys');
  });

  test('is no locale', () => {
    expect(say(new Messages(), 'odd', { locale: name })).toBe('must be odd');
    expect(new Messages().negotiate(name)).toBe('en');
    expect(() => new Messages({ locales: { [name]: {} } })).toThrow('is not a language tag');
  });
});

test('a module stands for its default export', async () => {
  for (const locales of [{ de: await import('proviso/locales/de') }, await import('proviso/locales')]) {
    expect(say(new Messages({ locales }), 'missing', { locale: 'de' })).toBe('fehlt');
  }
});

test("a key may be written with a rule's wildcards", () => {
  const messages = new Messages({ locales: { en: { keys: { 'items.*.qty': { label: 'Quantity' } } } } });
  expect(say(messages, 'missing', { path: 'items.qty', full: true })).toBe('Quantity is missing');
});
