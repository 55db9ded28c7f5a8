import { readFile, readdir, realpath, stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { LocaleFileError } from './locale-file-error.ts';

/** A file that was found, with its contents. */
export interface LocaleFile {
  readonly file: string;
  /** The folders between the one that was asked for and the file. */
  readonly folders: readonly string[];
  /** Empty for a Ruby file, which is only listed. */
  readonly bytes: Buffer;
}

const EXTENSION = /\.(?:json|ya?ml)$/i;
// Hidden files, editors' lock files, and what a zip made on a Mac leaves behind.
const IGNORED = /^(?:[.#]|~\$|__MACOSX$|node_modules$)/;

async function attempt<T>(file: string, action: Promise<T>): Promise<T> {
  try {
    return await action;
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    const problem = code === 'ENOENT' ? 'there is no such file or folder.' : `it cannot be read (${code}).`;
    throw new LocaleFileError({ file }, problem, { cause });
  }
}

async function filesIn(folder: string, folders: readonly string[], above: readonly string[]): Promise<LocaleFile[]> {
  const real = await attempt(folder, realpath(folder));
  // A link back to an enclosing folder.
  if (above.includes(real)) return [];
  const found: LocaleFile[] = [];
  for (const name of (await attempt(folder, readdir(folder))).sort()) {
    if (IGNORED.test(name)) continue;
    const file = join(folder, name);
    const stats = await attempt(file, stat(file));
    if (stats.isDirectory()) found.push(...(await filesIn(file, [...folders, name], [...above, real])));
    else if (EXTENSION.test(name)) found.push({ file, folders, bytes: await attempt(file, readFile(file)) });
    else if (/\.rb$/i.test(name)) found.push({ file, folders, bytes: Buffer.alloc(0) });
  }
  return found;
}

/** The absolute path of a file or a folder. */
export function pathOf(source: string | URL): string {
  return typeof source === 'string' && !source.startsWith('file://') ? resolve(source) : fileURLToPath(source);
}

/** The given file, or the JSON, YAML and Ruby files at any depth of the given folder, in the order of their names. */
export async function findFiles(file: string): Promise<LocaleFile[]> {
  if ((await attempt(file, stat(file))).isDirectory()) {
    const found = await filesIn(file, [], []);
    if (!found.some((each) => EXTENSION.test(each.file)))
      throw new LocaleFileError({ file }, 'the folder holds no .json, .yml or .yaml file.');
    return found;
  }
  if (!EXTENSION.test(file)) throw new LocaleFileError({ file }, 'the name must end in .json, .yml or .yaml.');
  return [{ file, folders: [], bytes: await attempt(file, readFile(file)) }];
}
