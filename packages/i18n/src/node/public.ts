// The entry point `proviso/node`.
export { loadLocales, type LoadOptions } from './load-locales.ts';
export { LocaleFileError } from './locale-file-error.ts';
export type { UnusedText } from './translation.ts';
