// What the layers above may use.
export * from './public.ts';
export { setDeclaredReader, type DeclaredValue } from './catalogs/declared-keys.ts';
export { negotiateTag, parseTag, sameLanguage } from './tags.ts';
export { isMessages, translatorFor } from './wording/find-translator.ts';
export { keyWords } from './wording/key-words.ts';
export { readFailures } from './wording/message-set.ts';
export { MessageWriter } from './wording/message-writer.ts';
