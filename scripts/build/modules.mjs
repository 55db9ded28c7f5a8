// dist/esm and dist/cjs. Node loads a few files several times faster than many, but a user's bundler drops a whole
// unused module more surely than the classes inside one. So `proviso` is cut into one chunk for each layer.
import { basename, isAbsolute, relative, resolve, sep } from 'node:path';
import { rolldown } from 'rolldown';
import { SUBPATHS } from '../subpaths.mjs';
import { markAsCommonJs, moduleName, write } from './files.mjs';
import { writeStandIns } from './stand-ins.mjs';

/** The file and all that it imports, at any depth, without going through `except`. */
function reachedFrom(file, graph, except) {
  const reached = new Set([resolve(file)]);
  for (const id of reached) {
    for (const imported of graph.getModuleInfo(id)?.importedIds ?? []) if (imported !== except) reached.add(imported);
  }
  return reached;
}

/** Makes the function that names a module's chunk. What only other subpaths use is left to the bundler. */
function chunkNamer() {
  let inProviso, withoutMessages;
  return (id, graph) => {
    inProviso ??= reachedFrom(SUBPATHS['.'], graph);
    withoutMessages ??= reachedFrom(SUBPATHS['.'], graph, resolve('packages/i18n/src/messages.ts'));
    if (!inProviso.has(id) || ['index.ts', 'public.ts'].includes(basename(id))) return null;
    if (basename(id) === 'default-compiler.ts') return 'default-compiler';
    // `Messages` brings i18next, which a page in built-in English does without.
    if (!withoutMessages.has(id)) return 'messages';
    if (id.startsWith(resolve('packages/i18n/src/sets'))) return 'message-sets';
    const [folder, layer] = relative('.', id).split(sep);
    return folder === 'locales' ? 'i18n' : layer;
  };
}

// Each entry point is a module that only re-exports its source file. Were the source files the entry points, one that
// re-exports another would get an import for its side effects alone, and users' bundlers warn of those.
const ENTRY = 'entry:';
const entryPoints = {
  name: 'entry-points',
  resolveId: { filter: { id: new RegExp(`^${ENTRY}`) }, handler: (id) => id },
  load: {
    filter: { id: new RegExp(`^${ENTRY}`) },
    handler: (id) => `export * from ${JSON.stringify(resolve(SUBPATHS[id.slice(ENTRY.length)]))};`,
  },
};

/** Bundles every subpath, in both formats. */
export async function writeModules() {
  const bundle = await rolldown({
    input: Object.fromEntries(Object.keys(SUBPATHS).map((subpath) => [moduleName(subpath), ENTRY + subpath])),
    external: (id) => !id.startsWith('.') && !isAbsolute(id) && !id.startsWith(ENTRY),
    plugins: [entryPoints],
    platform: 'neutral',
    preserveEntrySignatures: 'allow-extension',
    treeshake: { moduleSideEffects: false },
  });
  const output = {
    codeSplitting: { groups: [{ name: chunkNamer(), debugName: 'layers' }], includeDependenciesRecursively: false },
    minifyInternalExports: false,
  };
  await bundle.write({ ...output, dir: 'dist/esm', chunkFileNames: 'shared/[name].js' });
  // What the `browser` field of package.json puts in place of default-compiler.js.
  write('dist/esm/shared/no-compiler.js', 'export const compileByDefault = (plan, closure) => closure;');
  // All in one folder, so that each module finds the stand-ins by the same path.
  await bundle.write({
    ...output,
    dir: 'dist/cjs',
    chunkFileNames: 'shared-[name].js',
    format: 'cjs',
    esModule: true,
    paths: writeStandIns('dist/cjs'),
  });
  await bundle.close();
  markAsCommonJs('dist/cjs');
}
