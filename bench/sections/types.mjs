// The type checker's work on one application, written with Proviso and with Zod. application.mjs has the source.
// With `--keep <folder>`, the two projects stay in that folder, to be profiled: tsc -p <folder>/proviso
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { sources } from '../application.mjs';
import { keep } from '../command-line.mjs';
import { figure, printTable } from '../report.mjs';

const fromHere = (path) => fileURLToPath(new URL(path, import.meta.url));
const COMPILERS = ['typescript-5', 'typescript'].map((name) => fromHere(`../../node_modules/${name}`));
const TSCONFIG = {
  compilerOptions: { strict: true, noEmit: true, skipLibCheck: true, target: 'es2022', module: 'nodenext', types: [] },
  files: ['application.mts'],
};

function writeProject(project, source) {
  mkdirSync(project, { recursive: true });
  writeFileSync(join(project, 'application.mts'), source);
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify(TSCONFIG, null, 2));
  // Without `recursive`, this removes the link of an earlier run and never a real folder.
  rmSync(join(project, 'node_modules'), { force: true });
  symlinkSync(fromHere('../node_modules'), join(project, 'node_modules'), 'junction');
}

function instantiations(compiler, project) {
  const command = [join(compiler, 'bin/tsc'), '-p', project, '--extendedDiagnostics', '--skipLibCheck'];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8' });
  if (status !== 0) throw new Error(`${project} does not compile:\n${stdout}${stderr}`);
  return Number(/Instantiations:\s*(\d+)/.exec(stdout)[1]);
}

const folder = keep ?? mkdtempSync(join(tmpdir(), 'proviso-types-'));
try {
  for (const [library, source] of Object.entries(sources)) writeProject(join(folder, library), source);
  const rows = COMPILERS.map((compiler) => {
    const { version } = JSON.parse(readFileSync(join(compiler, 'package.json'), 'utf8'));
    const [proviso, zod] = ['proviso', 'zod'].map((library) => instantiations(compiler, join(folder, library)));
    return [version, figure(proviso), figure(zod), figure(proviso / zod, 2)];
  });
  printTable(['TypeScript', 'Proviso (instantiations)', 'Zod (instantiations)', 'Ratio'], rows);
} finally {
  if (!keep) rmSync(folder, { recursive: true });
}
