// The entry point `proviso/i18n`.
export type { AuditFinding } from './audit.ts';
export type { Catalog, CatalogSection, KeyTexts, Locales, Texts } from './catalog.ts';
export { DefinitionError } from './definition-error.ts';
export type { Path, PathLike, Tokens } from './failure.ts';
export type { MessageSet, MessageTree } from './message-set.ts';
export type { Message, ReadOptions } from './message.ts';
export { Messages, type MessagesOptions } from './messages.ts';
export type { MissingText } from './reader.ts';
export type { I18nextInstance } from './source.ts';
