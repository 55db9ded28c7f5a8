// Minified and gzipped browser bundles.
import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { figure, printTable } from '../report.mjs';

async function bundle(contents) {
  const stdin = { contents, resolveDir: fileURLToPath(new URL('..', import.meta.url)) };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
  });
  return outputFiles[0].text;
}

const kilobytes = (code) => figure(gzipSync(code, { level: 9 }).length / 1000, 1);
const size = async (contents) => kilobytes(await bundle(contents));

/** The size of a page with a German form contract. The bundle is also run, to see that it answers in German. */
async function germanPageSize(makeMessages) {
  const code = await bundle(`
    import { Messages, plainMessages } from 'proviso';
    import de from 'proviso/locales/de';
    import { signUpPage } from './proviso/forms.mjs';
    export const errorsOf = signUpPage(${makeMessages}({ locales: { de }, defaultLocale: 'de' }));`);
  const { errorsOf } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  assert.match(errorsOf({ minSeats: 'viele' }).minSeats[0], /muss/);
  return kilobytes(code);
}

const proviso = "export { contract } from './proviso.mjs';";
const zod = "export { contract } from './peers/zod.mjs';";
printTable(
  ['Bundle', 'Without i18next (kB)', 'With i18next (kB)'],
  [
    ['Proviso', await size(proviso), await size(`${proviso} export { Messages } from 'proviso';`)],
    ['Proviso, a German form contract', await germanPageSize('plainMessages'), await germanPageSize('new Messages')],
    ['Zod', await size(zod), await size(`${zod} export { default } from 'i18next';`)],
  ],
);
