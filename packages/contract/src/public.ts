// The entry point `proviso`.
export * from '../../i18n/src/public.ts';
export * from '../../schema/src/public.ts';
export { Contract } from './contract.ts';
export { schemaOf } from './schema-of.ts';
export { registerMacro } from './define/macros.ts';
// A user's declaration files must be able to name every type that a builder returns.
export type {
  AsyncCallOptions,
  CallOptions,
  ContractClass,
  ContractInstance,
  ContractMethods,
} from './contract-types.ts';
export type { Rule, WholeRule } from './define/rule-types.ts';
export type { BatchContext, BatchMember, Failures, GlobalMacros, RuleContext } from './define/rule-context.ts';
