// Bundles small programs as users do, and runs the bundles.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, expect, test } from 'vitest';
import { node, root } from './support/process.ts';

const scratch = mkdtempSync(join(tmpdir(), 'proviso-'));
const outfile = join(scratch, 'bundle.mjs');
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

async function bundle(contents, platform = 'browser') {
  const { metafile, warnings } = await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    format: 'esm',
    platform,
    outfile,
    metafile: true,
  });
  expect(warnings).toEqual([]);
  const held = Object.entries(Object.values(metafile.outputs)[0].inputs).filter(([, file]) => file.bytesInOutput > 0);
  const holds = (name) => held.some(([file]) => file.endsWith(`/${name}.js`));
  const { stdout, stderr } = await node([outfile]);
  return {
    prints: (stdout + stderr).trim(),
    parts: ['i18next', 'schema', 'contract', 'forms', 'de', 'fr'].filter(holds),
  };
}

const keys = '{ tags: required.value(t.array(t.string), { minSize: 2 }) }';
const print = (validator) => `console.log(${validator}.call({ tags: [] }).errors().toObject().tags[0])`;

test('a schema brings neither contracts nor i18next', async () => {
  expect(await bundle(`import { Schema, required, t } from 'proviso'; ${print(`Schema.json(${keys})`)}`)).toEqual({
    prints: 'must have at least 2 items',
    parts: ['schema'],
  });
});

test('a contract in built-in English brings no i18next', async () => {
  const program = `import { Contract, required, t } from 'proviso'; ${print(`new (Contract.json(${keys}))()`)}`;
  expect(await bundle(program)).toEqual({ prints: 'must have at least 2 items', parts: ['schema', 'contract'] });
});

test('proviso/forms is only in a bundle that imports it, and brings no i18next', async () => {
  const contract = `import { Contract, required, t } from 'proviso'; const Tags = Contract.form(${keys});`;
  expect((await bundle(contract + print('new Tags()'))).parts).toEqual(['schema', 'contract']);
  const program = `import { formState } from 'proviso/forms'; console.log(formState(new Tags().call({})).locale)`;
  expect(await bundle(contract + program)).toEqual({ prints: 'en', parts: ['schema', 'contract', 'forms'] });
});

test('Messages brings i18next, and only the locales that are imported', async () => {
  const program = `import { Messages } from 'proviso'; import de from 'proviso/locales/de';
    console.log(new Messages({ locales: { de } }).negotiate('de-AT'))`;
  expect(await bundle(program)).toEqual({ prints: 'de', parts: ['i18next', 'de'] });
});

test('plainMessages brings its locales, and no i18next', async () => {
  const schema = `Schema.json(${keys}, { messages: plainMessages({ locales: { de }, defaultLocale: 'de' }) })`;
  const program = `import { Schema, plainMessages, required, t } from 'proviso'; import de from 'proviso/locales/de';`;
  expect(await bundle(program + print(schema))).toEqual({
    prints: 'muss mindestens 2 Einträge enthalten',
    parts: ['schema', 'de'],
  });
});

test('a page carries the compiler only if it imports setCompileMode', async () => {
  // Counts the functions that a hot schema generates.
  const program = (setUp) => `import { Schema, required, setCompileMode, t } from 'proviso';
    let generated = 0;
    globalThis.Function = new Proxy(Function, { construct: (target, args) => (generated++, new target(...args)) });
    ${setUp};
    const schema = Schema.json(${keys});
    for (let call = 0; call < 500; call++) schema.parse({ tags: ['a', 'b'] });
    console.log(generated);`;
  const look = async (setUp, platform) => {
    const { prints } = await bundle(program(setUp), platform);
    return { generated: prints, carried: readFileSync(outfile, 'utf8').includes('handOverRoot') };
  };
  expect(await look('', 'browser')).toEqual({ generated: '0', carried: false });
  expect(await look("setCompileMode('always')", 'browser')).toEqual({ generated: '1', carried: true });
  expect(await look('', 'node')).toEqual({ generated: '1', carried: true });
});

test('no subpath is in a bundle that does not import it', async () => {
  const program = `import * as everything from 'proviso'; console.log(everything)`;
  const options = { stdin: { contents: program, resolveDir: root }, bundle: true, write: false, metafile: true };
  const { metafile } = await build(options);
  const modules = Object.keys(metafile.inputs).map((file) => basename(file).replace(/\.m?js$/, ''));
  const layers = ['core', 'regional', 'i18n', 'message-sets', 'messages', 'schema', 'no-compiler', 'contract'];
  expect(modules.sort()).toEqual(['<stdin>', 'index', 'big', 'i18next', ...layers].sort());
});
