// Builds dist/: declarations, a few bundled modules, and one module for each catalog in locales/.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';
import { withConstantBindings } from './constant-bindings.mjs';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '--emitDeclarationOnly'], { stdio: 'inherit' });

// Node takes several times longer to load the source file by file. Each subpath's module stands beside its declarations.
const entries = Object.values(JSON.parse(readFileSync('package.json', 'utf8')).exports).flatMap(
  (path) => /^\.\/dist\/(packages\/.*)\.js$/.exec(path)?.[1] ?? [],
);
await build({
  input: Object.fromEntries(entries.map((entry) => [entry, `./${entry}.ts`])),
  external: /^[^./]/,
  platform: 'neutral',
  plugins: [
    // No module has side effects, and users' bundlers warn of an import that is there only for those.
    { name: 'no-bare-imports', renderChunk: (code) => code.replace(/^import "\.[^"]*";\n/gm, '') },
    { name: 'constant-bindings', renderChunk: withConstantBindings },
  ],
  output: {
    dir: 'dist',
    chunkFileNames: 'shared/[name].js',
    // A user's bundler drops a whole module that nothing uses, but few of the classes inside one. Earlier groups win.
    codeSplitting: {
      groups: [
        { name: 'core', test: /core.src.(?!index\.ts)/ },
        { name: 'i18n', test: /i18n.src.(?!(?:catalogs.)?(?:audit|i18next-source|index|messages|public)\.ts|node)/ },
        { name: 'messages', test: /i18n.src.messages\.ts/ },
        { name: 'schema', test: /schema.src.(?!(?:index|public)\.ts)/ },
        { name: 'contract', test: /contract.src.(?!(?:index|public)\.ts)/ },
      ],
    },
    minifyInternalExports: false,
  },
});

// Modules rather than JSON, so that users need no import attribute.
const tags = readdirSync('locales').map((file) => file.replace(/\.json$/, ''));
const catalogType = "import type { Catalog } from '../packages/i18n/src/public.js';\n";
mkdirSync('dist/locales', { recursive: true });
for (const tag of tags) {
  const catalog = JSON.parse(readFileSync(`locales/${tag}.json`, 'utf8'));
  writeFileSync(`dist/locales/${tag}.js`, `export default ${JSON.stringify(catalog, null, 2)};\n`);
  writeFileSync(
    `dist/locales/${tag}.d.ts`,
    `${catalogType}/** The built-in \`${tag}\` catalog. */\ndeclare const catalog: Catalog;\nexport default catalog;\n`,
  );
}

const each = (line) => tags.map(line).join('');
const list = tags.join(', ');
writeFileSync(
  'dist/locales/index.js',
  `${each((tag) => `import ${tag} from './${tag}.js';\n`)}export { ${list} };\nexport default { ${list} };\n`,
);
writeFileSync(
  'dist/locales/index.d.ts',
  `${catalogType}${each((tag) => `export { default as ${tag} } from './${tag}.js';\n`)}` +
    `/** Every built-in catalog, by language tag. */\n` +
    `declare const locales: { ${each((tag) => `readonly ${tag}: Catalog; `)}};\nexport default locales;\n`,
);
