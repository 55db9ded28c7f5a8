import { cached, demand, demandKnown } from '../../../core/src/index.ts';
import type { Catalog, Locales } from '../catalogs/catalog.ts';
import { withJapaneseJoin } from './dry/japanese.ts';
import { readDry } from './dry/layout.ts';
import { confirmEncoding, decode } from './encoding.ts';
import { findFiles, type LocaleFile } from './files.ts';
import { parseJson } from './json.ts';
import { splitByLanguage } from './languages.ts';
import { LocaleFileError, showPosition } from './locale-file-error.ts';
import { merge } from './merge.ts';
import { readNative } from './native.ts';
import type { Translation, UnusedText } from './translation.ts';
import { parseYaml } from './yaml.ts';

/** The settings of `loadLocales`. */
export interface LoadOptions {
  /** Hears of the texts of dry-validation files that have no use here, if any. By default they make a process warning. */
  readonly onUnused?: (texts: UnusedText[]) => void;
}

function warn(texts: UnusedText[]): void {
  const detail = texts.map((text) => `${showPosition(text)}: ${text.name}: ${text.reason}`).join('\n');
  const message = 'Some translations are not used. Remove them, or pass onUnused to loadLocales.';
  process.emitWarning(message, { code: 'PROVISO_UNUSED_TEXT', detail });
}

function readLanguages(source: LocaleFile): [string, Translation[]][] {
  const { file, bytes } = source;
  const decoded = decode(file, bytes);
  if (decoded.text.trim() === '') throw new LocaleFileError({ file }, 'the file is empty. Restore or remove it.');
  if (decoded.text.startsWith('```')) throw new LocaleFileError({ file, line: 1 }, 'remove the Markdown code fence.');
  const root = (/\.json$/i.test(file) ? parseJson : parseYaml)(file, decoded.text);
  if (!Array.isArray(root)) throw new LocaleFileError({ file }, 'the file must hold names with their texts.');
  return splitByLanguage(source, root).map(([tag, entries]) => {
    confirmEncoding(decoded, tag);
    return [tag, withJapaneseJoin(tag, readDry(entries)) ?? readNative(entries)];
  });
}

/**
 * Reads a JSON or YAML file, or a folder of them, into catalogs for `new Messages({ locales })`. Files may be in
 * Proviso's format or in dry-validation's. If any is broken or ambiguous, it rejects with a `LocaleFileError`.
 */
export async function loadLocales(source: string | URL, options: LoadOptions = {}): Promise<Locales> {
  const isPath = typeof source === 'string' ? source !== '' : source instanceof URL && source.protocol === 'file:';
  demand(isPath, 'loadLocales takes the path or the file URL of a file or a folder.');
  demandKnown(options, ['onUnused'], 'option of loadLocales:');

  const languages = new Map<string, Translation[][]>();
  for (const [tag, translations] of (await findFiles(source)).flatMap(readLanguages)) {
    cached(languages, tag, () => []).push(translations);
  }
  const merged = [...languages].map(([tag, files]) => ({ tag, ...merge(files.flat()) }));
  const unused = merged.flatMap((language) => language.unused);
  if (unused.length > 0) (options.onUnused ?? warn)(unused);
  return Object.fromEntries(merged.map(({ tag, catalog }): [string, Catalog] => [tag, catalog]));
}
