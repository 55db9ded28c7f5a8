import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { root } from './process.ts';

/** Starts examples/api on a free port. */
export async function startApiExample() {
  const env = { ...process.env, PORT: '0' };
  const child = spawn(process.execPath, ['--import=tsx', 'examples/api/main.ts'], {
    cwd: root,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [first] = await Promise.race([once(child.stdout, 'data'), once(child, 'exit')]);
  const url = /http:[^ ]*\d/.exec(String(first))?.[0];
  if (!url) throw new Error(`The service did not start: ${first}`);
  return { url, stop: () => void child.kill() };
}
