// Runs smoke.mjs on each runtime, against the package as it would be published.
import { spawnSync } from 'node:child_process';
import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { unpackInto } from '../support/unpack.mjs';

const here = fileURLToPath(new URL('.', import.meta.url));
const root = join(here, '../..');
// Inside the repository, so that the package's dependencies and Hono resolve.
const app = join(root, '.cache/runtimes');

rmSync(app, { recursive: true, force: true });
unpackInto(app);

const FILES = {
  'package.json': JSON.stringify({ type: 'module', dependencies: { hono: '*', proviso: '*' } }),
  'main.mjs': "import { test } from './smoke.mjs';\nawait test();\n",
  'require.cjs': `require('./smoke.mjs').test();
import('proviso').then(({ t }) => {
  if (t !== require('proviso').t) throw new Error('require and import give two copies');
});
`,
  'worker.mjs': "import { test } from './smoke.mjs';\nexport default { test };\n",
  // No compatibility flag gives the worker Node's modules.
  'workerd.capnp': `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [(name = "smoke", worker = (
  modules = [(name = "bundle.mjs", esModule = embed "bundle.mjs")],
  compatibilityDate = "2025-01-01",
))]);
`,
};
for (const [name, text] of Object.entries(FILES)) writeFileSync(join(app, name), text);
copyFileSync(join(here, 'smoke.mjs'), join(app, 'smoke.mjs'));
buildSync({ entryPoints: [join(app, 'worker.mjs')], outfile: join(app, 'bundle.mjs'), bundle: true, format: 'esm' });

const RUNS = [
  ['Node 22', 'node22/bin/node', 'main.mjs'],
  ['Node 22, by require()', 'node22/bin/node', 'require.cjs'],
  ['Node 24', 'node24/bin/node', 'main.mjs'],
  ['Bun', '.bin/bun', '--no-install', 'main.mjs'],
  ['Bun, by require()', '.bin/bun', '--no-install', 'require.cjs'],
  ['Deno', '.bin/deno', 'run', '--no-lock', '--cached-only', 'main.mjs'],
  ['Deno, by require()', '.bin/deno', 'run', '--no-lock', '--cached-only', '--allow-read', 'require.cjs'],
  ['workerd', '.bin/workerd', 'test', 'workerd.capnp'],
  ['i18next 27, on Node 22', 'node22/bin/node', join(root, 'node_modules/vitest/vitest.mjs'), 'run', '--root', here],
];
const env = { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
for (const [name, program, ...args] of RUNS) {
  const options = { cwd: app, env, encoding: 'utf8', timeout: 120_000 };
  const { status, stdout, stderr, error } = spawnSync(join(here, 'node_modules', program), args, options);
  console.log(`${status === 0 ? 'ok' : 'FAILED'}  ${name}`);
  if (status === 0) continue;
  console.error(error ?? stdout + stderr);
  process.exitCode = 1;
}
