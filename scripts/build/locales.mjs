// `proviso/locales` and `proviso/locales/<tag>`: modules rather than JSON, so that users need no import attribute.
import { readFileSync, readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { write } from './files.mjs';

const CATALOG_TYPE = "import type { Catalog } from '../packages/i18n/src/public.js';";
const ES_MODULE_MARK = "Object.defineProperty(exports, '__esModule', { value: true });";
/** Lets `isShippedText` tell a catalog's texts from those that an application merges into it. */
const REGISTER =
  "(globalThis[Symbol.for('proviso.shippedTexts')] ??= new Set()).add({ ...catalog.errors, full: catalog.full });";

/** The named export of a tag: `ptPT` for `pt-PT`. */
const exportName = (tag) => tag.replaceAll('-', '');

function writeTypes(name, linesFor) {
  write(`dist/types/locales/${name}.d.ts`, CATALOG_TYPE, ...linesFor('js'));
  write(`dist/types/locales/${name}.d.mts`, CATALOG_TYPE, ...linesFor('mjs'));
}

function writeCatalog(tag) {
  const catalog = JSON.parse(readFileSync(`locales/${tag}.json`, 'utf8'));
  write(
    `dist/esm/locales/${tag}.js`,
    `const catalog = ${JSON.stringify(catalog, null, 2)};`,
    REGISTER,
    'export default catalog;',
  );
  write(
    `dist/cjs/locales/${tag}.js`,
    ES_MODULE_MARK,
    `const catalog = require('../../../locales/${tag}.json');`,
    REGISTER,
    'exports.default = catalog;',
  );
  writeTypes(tag, () => [
    `/** The built-in \`${tag}\` catalog. */`,
    'declare const catalog: Catalog;',
    'export default catalog;',
  ]);
}

function writeIndex(tags) {
  // A tag may be a reserved word, which can name an export but not a variable.
  const variable = (tag) => `${exportName(tag)}Catalog`;
  const map = `{ ${tags.map((tag) => `'${tag}': ${variable(tag)}`).join(', ')} }`;
  const reexports = (extension) =>
    tags.map((tag) => `export { default as ${exportName(tag)} } from './${tag}.${extension}';`);
  write(
    'dist/esm/locales/index.js',
    ...tags.map((tag) => `import ${variable(tag)} from './${tag}.js';`),
    ...reexports('js'),
    `export default ${map};`,
  );
  write(
    'dist/cjs/locales/index.js',
    ES_MODULE_MARK,
    ...tags.map((tag) => `const ${variable(tag)} = require('./${tag}.js').default;`),
    ...tags.map((tag) => `exports.${exportName(tag)} = ${variable(tag)};`),
    `exports.default = ${map};`,
  );
  writeTypes('index', (extension) => [
    ...reexports(extension),
    '/** Every built-in catalog, by language tag. */',
    `declare const locales: { ${tags.map((tag) => `readonly '${tag}': Catalog;`).join(' ')} };`,
    'export default locales;',
  ]);
}

/** Writes a module for each catalog in locales/, and one for all of them. */
export function writeLocales() {
  const files = readdirSync('locales').filter((file) => file.endsWith('.json'));
  const tags = files.map((file) => basename(file, '.json')).sort();
  for (const tag of tags) writeCatalog(tag);
  writeIndex(tags);
}
