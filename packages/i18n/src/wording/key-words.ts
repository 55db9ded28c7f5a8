import { NONE, type OwnTexts, type Path, type Scope } from '../../../core/src/index.ts';
import { translatorFor } from './find-translator.ts';

/** What a reader calls a key. Each is undefined where nobody has worded it, so the caller chooses what stands in. */
export interface KeyWords {
  readonly label: string | undefined;
  /** From the catalogs. A type's `meta` may have one for all languages. */
  readonly description: string | undefined;
  /** The label of an enum's member, from `keys.<path>.values`. */
  memberLabel(member: unknown): string | undefined;
}

/**
 * The words for the key at a path of declared names, with or without indexes. `scope` has the catalogs and the namespace
 * in force there, and `texts` is what was written beside the key. Any text may be given as the locale.
 */
export function keyWords(
  { messages, namespace }: Pick<Scope, 'messages' | 'namespace'>,
  locale: string | undefined,
  path: Path,
  texts?: OwnTexts,
): KeyWords {
  const translator = translatorFor(messages, locale);
  return {
    label: translator.labelAt(path, namespace, texts ? [texts] : NONE)?.text,
    description: path.length > 0 ? translator.word('description', path, namespace) : undefined,
    memberLabel: (member) => translator.memberLabel(member, path, namespace),
  };
}
