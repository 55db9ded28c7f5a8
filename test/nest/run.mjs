// Runs nest.spec.ts against the packed package: on Nest 11 as CommonJS in Jest, and on Nest 12 as ES modules in Vitest.
import assert from 'node:assert';
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Validator } from '@seriousme/openapi-schema-validator';
import { unpackInto } from '../support/unpack.mjs';

const here = fileURLToPath(new URL('.', import.meta.url));
const root = join(here, '../..');
const SOURCES = ['nest/app.ts', 'nest/nest.spec.ts', 'web/support/agreement.ts', 'web/support/requests.ts'];
const VERSIONS = {
  // The oldest target that a Nest project is likely to have.
  v11: {
    target: 'es2021',
    runner: [
      join(here, 'v11/node_modules/jest/bin/jest.js'),
      '--config={"rootDir":".","testTimeout":60000,"verbose":false}',
    ],
  },
  v12: {
    target: 'es2023',
    runner: [join(root, 'node_modules/vitest/vitest.mjs'), 'run', '--config', join(here, 'v12/vitest.config.mjs')],
  },
};

const [, sample] = /^```ts nest\n([^]*?)^```$/m.exec(readFileSync(join(root, 'docs/nest.md'), 'utf8'));

unpackInto(here);
for (const [version, { target, runner }] of Object.entries(VERSIONS)) {
  // The sources are copied to where `@nestjs/…` is this version.
  const folder = join(here, version, '.cache');
  const node = (args, cwd) => execFileSync(process.execPath, args, { cwd, stdio: 'inherit' });
  rmSync(folder, { recursive: true, force: true });
  for (const file of SOURCES) {
    cpSync(join(root, 'test', file), join(folder, 'src', file));
    // Only the application is typed.
    const copy = join(folder, 'src', file);
    if (file !== 'nest/app.ts') writeFileSync(copy, `// @ts-nocheck\n${readFileSync(copy, 'utf8')}`);
  }
  writeFileSync(join(folder, 'src/nest/manual.ts'), sample);
  const compilerOptions = {
    target,
    lib: ['es2023'],
    module: 'nodenext',
    types: ['node'],
    strict: true,
    skipLibCheck: true,
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
    rewriteRelativeImportExtensions: true,
    rootDir: 'src',
    outDir: 'out',
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, include: ['src'] }));
  node([join(root, 'node_modules/typescript-5/bin/tsc')], folder);
  node(runner, join(folder, 'out'));
  for (const openapi of ['3.0.0', '3.1.0']) {
    const document = JSON.parse(readFileSync(join(folder, `out/document-${openapi}.json`), 'utf8'));
    assert.deepStrictEqual(await new Validator().validate(document), { valid: true });
  }
}
