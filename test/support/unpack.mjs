import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));

/** Puts the package, as it would be published, into the node_modules of a folder inside the repository. */
export function unpackInto(folder) {
  const installed = join(folder, 'node_modules/proviso');
  rmSync(installed, { recursive: true, force: true });
  mkdirSync(installed, { recursive: true });
  const args = ['pack', '--silent', '--pack-destination', installed];
  const name = execFileSync('npm', args, { cwd: root, encoding: 'utf8' }).trim().split('\n').at(-1);
  execFileSync('tar', ['-xzf', name, '--strip-components=1'], { cwd: installed });
  rmSync(join(installed, name));
}
