// Minified and gzipped browser bundles.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { figure, printTable } from '../report.mjs';

async function size(contents, external = []) {
  const stdin = { contents, resolveDir: fileURLToPath(new URL('..', import.meta.url)) };
  const { outputFiles } = await build({
    stdin,
    external,
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
  });
  return figure(gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000, 1);
}

const proviso = "export { contract } from './proviso.mjs';";
printTable(
  ['Bundle', 'kB gzipped'],
  [
    ['Proviso, the contract workload', await size(proviso)],
    ['the same without i18next and big.js', await size(proviso, ['i18next', 'big.js'])],
    [
      'Zod with i18next, the contract workload',
      await size("export { contract } from './peers/zod.mjs'; export { default } from 'i18next';"),
    ],
  ],
);
