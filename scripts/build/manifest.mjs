// The fields of package.json that follow from the list of subpaths.
import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { SUBPATHS } from '../subpaths.mjs';
import { declarationsOf, moduleName, write } from './files.mjs';

function conditions({ name, declarations }) {
  const esm = `./dist/esm/${name}.js`;
  return {
    // Node (`module-sync`), bundlers (`module`) and Bun get the ES module here too, so a program has one copy.
    require: {
      types: `./${declarations}.d.ts`,
      'module-sync': esm,
      module: esm,
      bun: esm,
      default: `./dist/cjs/${name}.js`,
    },
    default: { types: `./${declarations}.d.mts`, default: esm },
  };
}

function fields() {
  const entries = [
    ...Object.entries(SUBPATHS).map(([subpath, source]) => ({
      subpath,
      name: moduleName(subpath),
      declarations: declarationsOf(source),
    })),
    { subpath: './locales', name: 'locales/index', declarations: 'dist/types/locales/index' },
    { subpath: './locales/*', name: 'locales/*', declarations: 'dist/types/locales/*' },
  ];
  const exports = Object.fromEntries(entries.map((entry) => [entry.subpath, conditions(entry)]));
  const inner = Object.entries(exports).filter(([subpath]) => subpath !== '.');
  return {
    exports: { ...exports, './package.json': './package.json' },
    // `moduleResolution: node10` reads these instead of `exports`.
    main: exports['.'].require.default,
    types: exports['.'].require.types,
    typesVersions: {
      '*': Object.fromEntries(inner.map(([subpath, { require }]) => [moduleName(subpath), [require.types]])),
    },
  };
}

/** Rewrites package.json if it is out of date. */
export function updateManifest() {
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  const updated = { ...manifest, ...fields() };
  const unlisted = Object.keys(manifest.exports).find((subpath) => !(subpath in updated.exports));
  if (unlisted) {
    throw new Error(
      `package.json exports "${unlisted}", but scripts/subpaths.mjs lacks it. Add its source file there.`,
    );
  }
  if (isDeepStrictEqual(manifest, updated)) return;
  write('package.json', JSON.stringify(updated, null, 2));
  console.error('Updated the subpaths in package.json.');
}
