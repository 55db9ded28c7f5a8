// Sorts the files of a folder into Proviso's, which must be sound, and the application's, which are passed over.
import { basename } from 'node:path';
import type { LocaleFile } from './files.ts';
import { LocaleFileError, problemOf, type Position } from './locale-file-error.ts';
import { isGeneralNamespace, isNamedProviso } from './ownership.ts';
import { readLocaleFile, type LoadedTexts, type RefusedTexts } from './read-file.ts';
import type { UnusedText } from './translation.ts';

/** Lists a file whose texts are not used. */
function passedOver({ file, line = 1 }: Position, why: string): UnusedText {
  return { file, line, name: basename(file), reason: `passed over: ${why}`, passedOver: true };
}

const isRuby = ({ file }: LocaleFile): boolean => /\.rb$/i.test(file);

function read(source: LocaleFile, hasProvisoNamespace: boolean): (LoadedTexts | RefusedTexts)[] {
  if (hasProvisoNamespace && isGeneralNamespace(source)) {
    const fault = new LocaleFileError(source, 'it is another namespace than "proviso".');
    return [{ fault, owner: 'application' }];
  }
  const found = readLocaleFile(source);
  if (isNamedProviso(source)) return found.map((texts) => ('fault' in texts ? { ...texts, owner: 'proviso' } : texts));
  return found;
}

/** Reads the files that were found at a path. It throws the first fault in one of Proviso's. */
export function readFolder(
  path: string,
  files: readonly LocaleFile[],
): { loaded: LoadedTexts[]; passed: UnusedText[] } {
  const readable = files.filter((source) => !isRuby(source));
  const hasProvisoNamespace = readable.some(isNamedProviso);
  const found = readable.flatMap((source) => read(source, hasProvisoNamespace));
  const loaded = found.filter((texts) => 'tag' in texts);
  const refused = found.filter((texts) => 'fault' in texts);

  const isShared =
    hasProvisoNamespace || loaded.some(({ isDry }) => isDry) || refused.some(({ owner }) => owner === 'application');
  const faulty = refused.find(({ owner }) => owner === 'proviso' || (owner === 'unclear' && !isShared));
  if (faulty) throw faulty.fault;

  const isEmpty = loaded.every(({ translations }) => translations.length === 0);
  const [first] = refused;
  if (!first) return { loaded, passed: isEmpty ? readable.map((file) => passedOver(file, 'it holds no texts.')) : [] };
  if (isEmpty) {
    if (first.fault.file === path) throw first.fault;
    const problem = 'the folder holds no Proviso or dry-validation texts. The first file that is neither:';
    throw new LocaleFileError({ file: path }, `${problem} ${first.fault.message}`, { cause: first.fault });
  }
  const passed = [
    ...refused.map(({ fault }) => passedOver(fault, `taken for the application's own, since ${problemOf(fault)}`)),
    ...files.filter(isRuby).map((file) => passedOver(file, 'Ruby code is not read.')),
  ];
  return { loaded, passed };
}
