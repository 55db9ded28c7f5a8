import { DefinitionError, cached, demand, type Fields } from '../../core/src/index.ts';
import {
  DESCRIPTION,
  infoOf,
  keyMapOf,
  reshape,
  standardOf,
  type Description,
  type KeyMap,
  type RuntimeResult,
  type Standard,
  type StandardProps,
  type TypeInfo,
} from '../../schema/src/index.ts';
import type { AnyContract, BaseContractClass } from './contract-types.ts';
import {
  derive,
  descriptionOfClass,
  withConfig,
  withKeys,
  withMacros,
  withOptionalKeys,
  withOptions,
  type ContractType,
} from './define/definition.ts';
import { RuntimeRule } from './define/rule.ts';
import { rewire, wire, type Wiring } from './inject/wiring.ts';
import { runSchema, type CallSettings } from './run/call-state.ts';
import { awaitRules } from './run/run-async.ts';
import { runRules } from './run/run-sync.ts';

const mounted = new WeakMap<object, Description>();

/** A contract, or its class, as a type. The schema layer reports where it meets the attachment. */
function asType(contract: object, type: ContractType): Description {
  return cached(mounted, contract, () => reshape(descriptionOfClass(type), { contract }));
}

/** Every contract at run time. */
class RuntimeContract {
  readonly #wiring: Wiring;

  constructor(options?: unknown) {
    this.#wiring = wire(this, new.target, options);
  }

  static configure(config: unknown): ContractType {
    return derive(this, (parent) => withConfig(parent, config));
  }

  static macros(macros: unknown): ContractType {
    return derive(this, (parent) => withMacros(parent, macros));
  }

  static options(keys: unknown): ContractType {
    return derive(this, (parent) => withOptions(parent, keys));
  }

  static params(keys: unknown, config?: unknown): ContractType {
    return derive(this, (parent) => withKeys(parent, 'params', keys, config));
  }

  static json(keys: unknown, config?: unknown): ContractType {
    return derive(this, (parent) => withKeys(parent, 'json', keys, config));
  }

  static strict(keys: unknown, config?: unknown): ContractType {
    return derive(this, (parent) => withKeys(parent, 'strict', keys, config));
  }

  static partial(): ContractType {
    return derive(this, withOptionalKeys);
  }

  static rule(...given: unknown[]): RuntimeRule {
    demand(this !== RuntimeContract, 'A rule on Contract itself would reach every contract. Declare it in a subclass.');
    const [keys, ...check] = given.length === 0 || typeof given[0] === 'function' ? [[], ...given] : given;
    // dry-validation's `rule(:a, :b)` would otherwise be read as a macro's name.
    const listsKeys = typeof check[0] === 'string' && typeof check.at(-1) === 'function';
    demand(!listsKeys, `Several keys go in a list, as in rule(['${String(keys)}', '${String(check[0])}'], check).`);
    demand(
      typeof check[0] !== 'function' || check.length === 1,
      'rule() takes one function. Chain more, as in rule(key, first).validate(second).',
    );
    const rule = new RuntimeRule(this, keys);
    return check.length > 0 ? rule.validate(...(check as [unknown])) : rule;
  }

  static call(): never {
    throw new DefinitionError(`${this.name} is a class. Call an instance, as in new ${this.name}().call(input).`);
  }

  static callAsync(): never {
    return this.call();
  }

  static info(): TypeInfo {
    return infoOf(descriptionOfClass(this));
  }

  static get keyMap(): KeyMap {
    return keyMapOf(descriptionOfClass(this));
  }

  get options(): Fields {
    return this.#wiring.options;
  }

  get keyMap(): KeyMap {
    return keyMapOf(this.#wiring.program.root.description);
  }

  get '~standard'(): StandardProps<unknown, unknown> {
    return this.standard()['~standard'];
  }

  call(input: unknown, settings?: CallSettings): RuntimeResult {
    return runRules(runSchema(this.#wiring, input, settings));
  }

  async callAsync(input: unknown, settings?: CallSettings): Promise<RuntimeResult> {
    return this.#callAndWait(input, settings);
  }

  with(changes: unknown): object {
    return rewire(this.#wiring, changes);
  }

  info(): TypeInfo {
    return infoOf(this.#wiring.program.root.description);
  }

  standard(bound?: CallSettings): Standard<unknown, unknown> {
    const description = asType(this, this.constructor as ContractType);
    return { '~standard': standardOf(description, (input, settings) => this.#callAndWait(input, settings), bound) };
  }

  #callAndWait(input: unknown, settings: CallSettings | undefined): RuntimeResult | Promise<RuntimeResult> {
    settings?.signal?.throwIfAborted();
    return awaitRules(runSchema(this.#wiring, input, settings), settings?.concurrency);
  }

  static {
    Object.defineProperty(this, 'name', { value: 'Contract' });
    Object.defineProperty(this, DESCRIPTION, {
      get(this: ContractType) {
        return asType(this, this);
      },
    });
    Object.defineProperty(this.prototype, DESCRIPTION, {
      get(this: object) {
        return asType(this, this.constructor as ContractType);
      },
    });
  }
}

/** Any contract instance whose values are a `T`. */
export type Contract<T = unknown> = AnyContract<T>;

/**
 * The base of all contracts: a schema, and rules that run on the values that it accepted.
 * Extend what a builder returns, and declare rules in a static block.
 */
export const Contract = RuntimeContract as unknown as BaseContractClass;
