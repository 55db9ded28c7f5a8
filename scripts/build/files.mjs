// Where the build puts things.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

/** The name of a subpath's module in dist/esm and dist/cjs. */
export const moduleName = (subpath) => (subpath === '.' ? 'index' : subpath.slice('./'.length));

/** The path of a source file's declarations, without `.d.ts` or `.d.mts`. */
export const declarationsOf = (source) => `dist/types/${source.slice(0, -'.ts'.length)}`;

/** Writes lines to a file, and makes its folder. */
export function write(file, ...lines) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, `${lines.join('\n')}\n`);
}

/** Has Node and TypeScript read the `.js` and `.d.ts` files of a folder as CommonJS. */
export const markAsCommonJs = (folder) => write(`${folder}/package.json`, '{ "type": "commonjs" }');
