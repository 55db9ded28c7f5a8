// The entry point `proviso/i18n`.
export type { AuditOptions, LabelFinding } from './sets/audit-labels.ts';
export type { AuditFinding } from './sets/audit.ts';
export type { Catalog, CatalogSection, KeyTexts, Locales, Texts } from './catalogs/catalog.ts';
export { DefinitionError } from '../../core/src/index.ts';
export type { Path, PathLike, Tokens } from '../../core/src/index.ts';
export type { MessageSet, MessageTree } from './wording/message-set.ts';
export type { Message, ReadOptions } from './wording/message.ts';
export { Messages, type MessagesOptions } from './messages.ts';
export type { MissingText } from './wording/translator.ts';
export type { I18nextInstance } from './i18next/instance.ts';
export type { PlainMessagesOptions } from './sets/base-messages.ts';
export { plainMessages } from './sets/plain-messages.ts';
