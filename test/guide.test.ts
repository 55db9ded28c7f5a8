// Follows the guide as a reader does: it writes each file in turn, and runs the commands that stand between them.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { node, root } from './support/process.ts';

const guide = readFileSync(join(root, 'docs/guide.md'), 'utf8');
// Inside the package, so that `proviso` and the development dependencies resolve.
const folder = join(root, '.cache/guide');
const tsx = (args) => node(['--import', 'tsx', ...args], { cwd: folder, env: { ...process.env, FORCE_COLOR: '0' } });

test('each step of the guide prints what it shows, and the tests of the last step pass', async () => {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  let commands = 0;
  for (const [, language, firstLine, rest] of guide.matchAll(/^```(\w+).*\n(.*)\n([^]*?)^```$/gm)) {
    if (language === 'ts') writeFileSync(join(folder, /^\/\/ (\S+\.ts)$/.exec(firstLine)[1]), rest);
    if (language !== 'text') continue;
    commands++;
    const args = /^\$ npx tsx (.*)/.exec(firstLine)[1].split(' ');
    expect(await tsx(args), firstLine).toMatchObject({ code: 0, stdout: rest });
  }
  expect(commands).toBe(4);
  expect(await tsx(['--test-reporter=tap', 'booking.test.ts'])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('# pass 4'),
  });
});
