// Minified and gzipped browser bundles.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { figure, printTable } from '../report.mjs';

async function size(contents) {
  const stdin = { contents, resolveDir: fileURLToPath(new URL('..', import.meta.url)) };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
  });
  return figure(gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000, 1);
}

const proviso = "export { contract } from './proviso.mjs';";
const zod = "export { contract } from './peers/zod.mjs';";
printTable(
  ['Bundle', 'Without i18next (kB)', 'With i18next (kB)'],
  [
    ['Proviso', await size(proviso), await size(`${proviso} export { Messages } from 'proviso';`)],
    ['Zod', await size(zod), await size(`${zod} export { default } from 'i18next';`)],
  ],
);
