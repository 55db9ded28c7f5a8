// Which language a file is in.
import { basename, join } from 'node:path';
import { languageOf, normalizeTag } from '../tags.ts';
import { groupOf, type Entry } from './entry.ts';
import type { LocaleFile } from './files.ts';
import { LocaleFileError } from './locale-file-error.ts';

/** `app` and `de-errors` are well-formed tags too, so a name counts only as a known language, script and region. */
function tagsIn(name: string): string[] {
  const tag = /^[a-z]{2,3}(?:[-_][a-z]{4})?(?:[-_](?:[a-z]{2}|\d{3}))?$/i.test(name) ? normalizeTag(name) : undefined;
  const known = tag && [Intl.PluralRules, Intl.DateTimeFormat].some((api) => api.supportedLocalesOf(tag).length > 0);
  return known ? [tag] : [];
}

/** The most specific tag among the file's name and the folders that it was found in. */
function tagFromPath({ file, folders }: LocaleFile): string | undefined {
  const tags = [...basename(file).split('.').slice(0, -1), ...folders].flatMap(tagsIn);
  const [tag] = tags.sort((a, b) => b.length - a.length);
  const other = tags.find((each) => !`${tag}-`.startsWith(`${each}-`));
  if (other) throw new LocaleFileError({ file }, `the path names both "${tag}" and "${other}". Rename or move it.`);
  return tag;
}

/** The entries of a file by language: under top-level tags, or else all in the language that its path names. */
export function splitByLanguage(source: LocaleFile, entries: Entry[]): [string, Entry[]][] {
  const { file } = source;
  const named = tagFromPath(source);
  const top = entries.filter(({ name }) => !/^[$_]/.test(name));
  if (top.length === 0) return [];

  if (top.every(({ name }) => normalizeTag(name))) {
    const languages = top.map((entry): [string, Entry[]] => [normalizeTag(entry.name)!, groupOf(entry)]);
    if (!named || languages.some(([tag]) => languageOf(tag) === languageOf(named))) return languages;
    throw new LocaleFileError(
      top[0]!,
      `the top-level key is "${top[0]!.name}", but the path says "${named}". Change one.`,
    );
  }
  // The folder that was asked for may have any name, so it counts only where nothing else does.
  const tag = named ?? tagsIn(basename(join(file, '..', ...source.folders.map(() => '..'))))[0];
  if (tag) return [[tag, entries]];
  const cure = 'Name the file or its folder after it (de.json, errors.de.yml, de/errors.yml), or start with "de:".';
  const stray = top.some(({ name }) => normalizeTag(name)) && top.find(({ name }) => !normalizeTag(name));
  if (stray) throw new LocaleFileError(stray, `"${stray.name}" stands among language tags, but is none. Indent it.`);
  throw new LocaleFileError({ file }, `its language is not known. ${cure}`);
}
