// Keeps docs/architecture.md true to the code.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { node, root } from './support/process.ts';
import { samplesOf } from './support/samples.ts';

const read = (path) => readFileSync(join(root, path), 'utf8');
const page = read('docs/architecture.md');
const prose = page.replace(/^```[^]*?^```$/gm, '');
const quoted = Array.from(prose.matchAll(/`([^`\n]+)`/g), ([, text]) => text);
const layers = readdirSync(join(root, 'packages'));

/** Runs a script in a fresh process that compiles at once, and gives the first source that reaches `Function`. */
async function firstGeneratedBy(script) {
  const setUp = `
    const sources = [];
    globalThis.Function = new Proxy(Function, {
      construct: (target, args) => (sources.push(args.at(-1)), new target(...args)),
    });
    (await import('proviso')).setCompileMode('always');`;
  const program = `${setUp}\n${script}\nconsole.log(sources[0]);`;
  const { stdout, stderr } = await node(['--input-type=module', '--eval', program]);
  expect(stderr).toBe('');
  return stdout;
}

test('the page shows the code that is generated for its sample', async () => {
  const shown = /^```text\n([^]*?)^```$/m.exec(page)[1];
  const generated = await firstGeneratedBy(samplesOf(page).samples[0].script);
  // The page stops after the first helper.
  const [start] = /^return function [^]*?^function [^]*?^}\n/m.exec(generated);
  expect(shown).toBe(start);
});

test('the page names only files and folders that exist', () => {
  const starts = ['.', 'packages', ...layers.map((layer) => `packages/${layer}/src`)];
  const paths = quoted.filter((text) => /^[\w./-]+$/.test(text) && /\/|\.(?:ts|json)$/.test(text));
  const files = paths.filter((path) => !path.startsWith('proviso/'));
  expect(files).toContain('contract/src/contract.ts');
  expect(files.filter((path) => !starts.some((start) => existsSync(join(root, start, path))))).toEqual([]);
});

test('the page names every layer', () => {
  expect(layers.filter((layer) => !quoted.includes(layer))).toEqual([]);
});

test('the page names only scripts that exist, and all that .ci/run runs', () => {
  const scriptsIn = (text) => Array.from(text.matchAll(/npm run ([\w:]+)/g), ([, name]) => name);
  const { scripts } = JSON.parse(read('package.json'));
  const named = scriptsIn(page);
  expect(named.filter((name) => !(name in scripts))).toEqual([]);
  expect(scriptsIn(read('.ci/run')).filter((name) => !named.includes(name))).toEqual([]);
});
