import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Runs a command to its end, whatever its exit code. */
export function run(command, args, options = {}) {
  return new Promise((resolve) => {
    execFile(command, args, { cwd: root, maxBuffer: 1 << 26, ...options }, (error, stdout, stderr) => {
      resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr });
    });
  });
}

export const node = (args, options) => run(process.execPath, args, options);

export const compilers = {
  5.9: `${root}node_modules/typescript-5/bin/tsc`,
  7: `${root}node_modules/typescript/bin/tsc`,
};
