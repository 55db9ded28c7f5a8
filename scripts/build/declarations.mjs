// dist/types. The declarations count as CommonJS, which both kinds of module may import. So a project that mixes the
// two sees one `Contract` and one `GlobalMacros`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync } from 'node:fs';
import { SUBPATHS } from '../subpaths.mjs';
import { declarationsOf, markAsCommonJs } from './files.mjs';

/** Type-checks the source and writes its declarations. */
export async function writeDeclarations() {
  const args = ['node_modules/typescript/bin/tsc', '--emitDeclarationOnly', '--outDir', 'dist/types'];
  const [status] = await once(spawn(process.execPath, args, { stdio: 'inherit' }), 'exit');
  if (status !== 0) throw new Error('The source does not compile.');
  markAsCommonJs('dist/types');
  // Only a subpath's own file has a twin for `import`. It sees a framework's types as the importing program does.
  for (const path of Object.values(SUBPATHS).map(declarationsOf)) copyFileSync(`${path}.d.ts`, `${path}.d.mts`);
}
