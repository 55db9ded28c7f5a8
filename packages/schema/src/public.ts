// The entry point `proviso/schema`.
export { DefinitionError } from '../../i18n/src/public.ts';
export type { Config, Mode } from './config.ts';
export type { Meta } from './description.ts';
export { setCompileMode, type CompileMode } from './engine/compile-mode.ts';
export type { KeyInfo, TypeInfo } from './export/info.ts';
export { toJsonSchema, type JsonSchemaOptions } from './export/json-schema.ts';
export { toMarkdown } from './export/markdown.ts';
export type { KeyMap, KeyMapEntry } from './key-map.ts';
export { optional, required } from './keys.ts';
export { predicate } from './predicates/custom.ts';
export { ValidationError } from './result.ts';
export { Schema } from './schema.ts';
export { Struct } from './struct.ts';
export { t } from './t.ts';
// A user's declaration files must be able to name every type that a builder returns.
export type { Input, Output, Spec, Typed } from './typing/infer.ts';
export type { Key, Keys } from './typing/keys.ts';
export type { Predicate, Predicates } from './typing/predicates.ts';
export type { Failed, Passed, Result } from './typing/result.ts';
export type { HasKeys, KeyedType } from './typing/schema.ts';
export type { Standard, StandardProps } from './typing/standard.ts';
export type { StructClass, StructMethods } from './typing/struct.ts';
export type { EnumType, ParseOptions, Type } from './typing/type.ts';
