// `fixtures/released.json` is what users may rely on. Add to it; removing from it breaks their programs.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { en } from 'proviso/locales';
import ts from 'typescript-5';
import { describe, expect, test } from 'vitest';
import { root } from './support/process.ts';
import { conditionsOf, subpaths, tags } from './support/subpaths.ts';

const read = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));
const released = read('test/fixtures/released.json');
const declarations = Object.fromEntries(subpaths.map((name) => [name, join(root, conditionsOf(name).default.types)]));
const program = ts.createProgram(Object.values(declarations), { module: ts.ModuleKind.NodeNext, types: [] });
const checker = program.getTypeChecker();

test('the subpaths are the released ones', () => {
  expect(new Set(subpaths)).toEqual(new Set(Object.keys(released.exports)));
});

describe.each(Object.keys(released.exports))('%s', (subpath) => {
  const { values, types } = released.exports[subpath];
  const symbols = () =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(declarations[subpath])));

  test('exports the released values and types, and no others', async () => {
    expect(new Set(Object.keys(await import(subpath)))).toEqual(new Set(values));
    expect(new Set(symbols().map(({ name }) => name))).toEqual(new Set([...values, ...types]));
  });

  test('has a doc comment on every export', () => {
    const bare = symbols().filter((symbol) => {
      const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      return target.getDocumentationComment(checker).length === 0;
    });
    expect(bare.map(({ name }) => name)).toEqual([]);
  });
});

test('each locale has a subpath of its own, a key in the default map, and an export without hyphens', async () => {
  const { default: all, ...named } = await import('proviso/locales');
  expect(new Set(Object.keys(all))).toEqual(new Set(tags));
  for (const tag of tags) {
    expect((await import(`proviso/locales/${tag}`)).default).toBe(all[tag]);
    expect(named[tag.replaceAll('-', '')]).toBe(all[tag]);
  }
});

test('the message codes, with their variants and tokens, are the released ones', () => {
  const codes = {};
  for (const [name, text] of Object.entries(en.errors)) {
    const code = name.replace(/_(?:one|other)$/, '');
    const tokens = Array.from(text.matchAll(/\{\{(\w+)/g), ([, token]) => token);
    codes[code] = [...new Set<string>([...(codes[code] ?? []), ...tokens])].sort();
  }
  expect(codes).toEqual(released.codes);
});
