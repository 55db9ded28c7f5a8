// Builds dist/.
//
// To add a subpath, add one line to scripts/subpaths.mjs. The next build writes it into package.json; commit both.
// To add a language, add locales/<tag>.json. A new layer under packages/ needs nothing here.
//
//   dist/esm    ES modules: what Node, other runtimes and bundlers load, for `import` and `require` alike
//   dist/cjs    the same as CommonJS, for loaders that cannot `require` an ES module, such as Jest
//   dist/types  one set of declarations for both
//
// `prepack` runs this for a tarball, and `postprepare` in a checkout or an install from git. `prepare` would do both, but
// npm warns of it to everyone who installs the tarball, although it never runs there.
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { writeDeclarations } from './build/declarations.mjs';
import { writeLocales } from './build/locales.mjs';
import { updateManifest } from './build/manifest.mjs';
import { writeModules } from './build/modules.mjs';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
updateManifest();
rmSync('dist', { recursive: true, force: true });
await Promise.all([writeDeclarations(), writeModules()]);
writeLocales();
