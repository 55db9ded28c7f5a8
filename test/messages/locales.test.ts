import { readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { Messages } from 'proviso/i18n';
import locales from 'proviso/locales';
import { describe, expect, test } from 'vitest';
import { node, root } from '../support/process.ts';
import { say } from './support.ts';

const tags = Object.keys(locales);
const withoutForm = (name) => name.replace(/_(?:zero|one|two|few|many|other)$/, '');
const namesOf = (texts) => new Set(Object.keys(texts).map(withoutForm));

describe('the shipped locales', () => {
  test('are these, and pass the audit', () => {
    expect(tags.join(' ')).toBe(
      'ar bg bn ca cs da de el en es et fa fi fil fr he hi hr hu id is it ja ka kk ko lt lv mk ms nb nl pl pt pt-PT ro ru sk sl sq sr sv sw ta th tr uk ur vi zh zh-Hant',
    );
    expect(new Messages({ locales }).audit()).toEqual([]);
  });

  test.each(tags)('%s words every variant, every column and the full form itself', (tag) => {
    const catalog = locales[tag];
    expect(namesOf(catalog.errors)).toEqual(namesOf(locales.en.errors));
    expect(namesOf(catalog.table)).toEqual(namesOf(locales.en.table));
    expect(say(new Messages({ locales }), 'filled', { locale: tag, full: true })).toBe(
      catalog.full.replace('{{label}}', 'field').replace('{{message}}', catalog.errors.filled),
    );
  });

  test('built-in English reads as it does through i18next', () => {
    const tokens = { count: 2, num: 3, min: 1, max: 4, list: ['a', 'b'], value: 'v', name: 'N', version: 4 };
    const read = (messages) => [...namesOf(locales.en.errors)].map((code) => say(messages, code, { tokens }));
    expect(read(undefined)).toEqual(read(new Messages({ locales: { en: locales.en } })));
    expect(read(undefined)).toContain('must be greater than 3');
  });

  test('a bundle holds only the locales that it imports, and no file loader', async () => {
    const contents = `import { Messages } from 'proviso'; import de from 'proviso/locales/de'; import { ja } from 'proviso/locales';
      console.log(new Messages({ locales: { de, ja } }));`;
    const { outputFiles, metafile } = await build({
      stdin: { contents, resolveDir: root },
      bundle: true,
      write: false,
      metafile: true,
      charset: 'utf8',
    });
    expect(tags.filter((tag) => outputFiles[0].text.includes(locales[tag].errors.tooManyErrors))).toEqual([
      'de',
      'en',
      'ja',
    ]);
    expect(Object.keys(metafile.inputs).filter((path) => /node_modules\/yaml|src\/node\//.test(path))).toEqual([]);
  });

  test('reading a message prints nothing and leaves the global i18next alone', async () => {
    const script = `import i18next from 'i18next'; import { Messages, Schema } from 'proviso';
      const messages = new Messages({ locales: { en: { errors: { object: 'must be a form' } } } });
      console.log(Schema.json({}, { messages }).call(1).errors().toObject()[''][0], i18next.isInitialized);`;
    expect(await node(['--input-type=module', '-e', script])).toEqual({
      code: 0,
      stdout: 'must be a form undefined\n',
      stderr: '',
    });
  });

  test('the manual lists every code with its variants and tokens', () => {
    const expected = {};
    for (const [name, text] of Object.entries(locales.en.errors)) {
      const [code, variant] = withoutForm(name).split('_');
      const row = (expected[code] ??= { variants: new Set(), tokens: new Set() });
      if (variant) row.variants.add(variant);
      for (const [, token] of text.matchAll(/\{\{(\w+)\}\}/g)) row.tokens.add(token);
    }
    const table = readFileSync(`${root}docs/messages.md`, 'utf8').split('\n## Codes\n')[1];
    const names = (cell) => new Set(cell.match(/\w+/g));
    const rows = [...table.matchAll(/^\| `(\w+)` *\|(.*?)\|(.*?)\|(.*?)\|$/gm)];
    expect(Object.fromEntries(rows.map((row) => [row[1], { variants: names(row[2]), tokens: names(row[3]) }]))).toEqual(
      expected,
    );
    for (const [, code, , , text] of rows) {
      expect(text.trim()).toBe(`\`${locales.en.errors[code] ?? locales.en.errors[`${code}_other`]}\``);
    }
  });
});

describe('audit', () => {
  const audit = (own) => new Messages({ locales: [{ ru: locales.ru }, own] }).audit();

  test('lists a code that one locale has and another lacks', () => {
    expect(audit({ en: { errors: { taken: 'is taken' } } })).toEqual([
      { locale: 'ru', code: 'taken', problem: 'missingCode' },
    ]);
  });

  test('lists missing plural forms', () => {
    const texts = { errors: { n_one: '{{count}}', n_other: '{{count}}' } };
    expect(audit({ en: texts, ru: texts })).toEqual(
      ['few', 'many'].map((name) => ({ locale: 'ru', code: 'n', problem: 'missingPlural', name })),
    );
  });

  test('lists tokens that are left out or unknown', () => {
    expect(audit({ ru: { errors: { gt: '{{label}} больше {{min}}' } } })).toEqual([
      { locale: 'ru', code: 'gt', problem: 'missingToken', name: 'num' },
      { locale: 'ru', code: 'gt', problem: 'unknownToken', name: 'min' },
    ]);
  });

  test('counts what a region inherits from its language', () => {
    expect(audit({ 'ru-KZ': { errors: { filled: 'x' } } })).toEqual([]);
  });

  test("lets a plain text stand for a code's variants, but not an exact size for a range", () => {
    const codes = audit({ sv: { errors: { gt: '{{num}}', size: '{{num}}' } } }).map(({ code }) => code);
    expect(codes.filter((code) => /^(?:gt|size)(?:_|$)/.test(code))).toEqual([
      'size_range',
      'size_stringRange',
      'size_fileRange',
    ]);
  });
});

describe('negotiate', () => {
  const messages = new Messages({ locales: [locales, { 'pt-BR': { full: '{{message}}' } }], defaultLocale: 'fr' });

  test.each([
    ['de', 'de'],
    ['DE-ch, en;q=0.9', 'de'],
    ['pt-br,pt;q=0.9', 'pt-BR'],
    ['pt-PT', 'pt-PT'],
    ['en;q=0.3, ja ; Q=0.8', 'ja'],
    ['mt, it;q=0.1', 'it'],
    ['nl, de', 'nl'],
    ['zh-TW', 'zh-Hant'],
    ['zh-HK', 'zh-Hant'],
    ['zh-CN', 'zh'],
    ['de;q=0', 'fr'],
    ['de;q=high, es;q=0.1', 'es'],
    ['*', 'fr'],
    ['', 'fr'],
    [null, 'fr'],
    [undefined, 'fr'],
  ])('%j gives %s', (header, tag) => {
    expect(messages.negotiate(header)).toBe(tag);
  });
});
