// How the other layers get text. They never name the class `Messages`, which would bring i18next into every bundle.
import type { Catalogs } from '../../../core/src/index.ts';
import { english } from '../catalogs/english.ts';
import type { Translator } from './translator.ts';
import { Translators } from './translators.ts';

/** What the class `BaseMessages` lets the rest of Proviso do with its instances. */
interface Access {
  owns(value: object): boolean;
  translator(messages: Catalogs, locale: string | undefined): Translator;
}

let access: Access | undefined;
let builtIn: Translators | undefined;

/** Called once, by `BaseMessages`. */
export function grantAccess(granted: Access): void {
  access = granted;
}

/** True for what `new Messages()` and `plainMessages()` make. */
export function isMessages(value: unknown): value is Catalogs {
  return Object(value) === value && access?.owns(value as object) === true;
}

/** The translator that serves a locale, or built-in English. Any text may be given as the locale. */
export function translatorFor(messages: Catalogs | undefined, locale: string | undefined): Translator {
  return messages ? access!.translator(messages, locale) : (builtIn ??= new Translators([english()])).serving(locale);
}
