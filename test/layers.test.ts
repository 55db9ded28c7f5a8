import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { node } from './support/process.ts';

function check(file, target) {
  const folder = mkdtempSync(join(tmpdir(), 'proviso-layers-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(dirname(join(folder, file)), { recursive: true });
  writeFileSync(join(folder, file), `import {\n  x,\n} from '${target}';\n`);
  return node(['scripts/check-layers.mjs', folder]);
}

test('the layer check lets a layer import the one below through its index', async () => {
  expect(await check('contract/src/a.ts', '../../schema/src/index.ts')).toMatchObject({ code: 0, stderr: '' });
});

test.each([
  ['schema/src/a.ts', '../../contract/src/index.ts', 'imports point from web'],
  ['contract/src/a.ts', '../../schema/src/type.ts', "that layer's index.ts"],
  ['schema/src/a.ts', 'i18next', 'only i18n/'],
  ['web/src/a.ts', 'node:fs', 'only i18n/src/node/'],
  ['i18n/src/a.ts', './node/files.ts', 'only proviso/node'],
  ['web/src/a.ts', 'express', 'not a run-time dependency'],
])('the layer check refuses %s importing %s', async (file, target, problem) => {
  expect(await check(file, target)).toMatchObject({ code: 1, stderr: expect.stringContaining(problem) });
});
