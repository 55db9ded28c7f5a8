import {
  DefinitionError,
  asPublic,
  cached,
  demand,
  keepFromProxies,
  type Fields,
  type MembersOf,
} from '../../core/src/index.ts';
import {
  DESCRIPTION,
  descriptionIn,
  infoOf,
  isDeep,
  keyMapOf,
  standardOf,
  type Description,
  type KeyMap,
  type ObjectShape,
  type PartialOfContract,
  type RuntimeResult,
  type Standard,
  type StandardProps,
  type TypeInfo,
  type VariantShape,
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
  withSelectedKeys,
  withVariant,
  type ContractType,
} from './define/definition.ts';
import { withIncluded } from './define/include.ts';
import { RuntimeRule } from './define/rule.ts';
import { rewire, wire, type Wiring } from './inject/wiring.ts';
import { givenSignal, type CallSettings } from './run/call-state.ts';
import { resultOf, resultWhenDone } from './run/finish.ts';
import { runRules } from './run/run-rules.ts';
import { runSchema } from './run/run-schema.ts';

const descriptions = new WeakMap<object, Description>();

/** A contract, or its class, as a type. The schema layer reports the objects that it has checked with it. */
function asType(contract: object, type: ContractType): Description {
  return cached(descriptions, contract, () => {
    const description = descriptionOfClass(type);
    return { ...description, shape: { ...(description.shape as ObjectShape | VariantShape), contract } };
  });
}

const deepPartials = new WeakMap<object, object>();

/** What a nested contract, or its class, becomes under `partial({ deep: true })`. */
function deepPartialOf(contract: object): object {
  return cached(deepPartials, contract, () =>
    typeof contract === 'function'
      ? derive(contract as ContractType, (parent) => withOptionalKeys(parent, true, describeDeepPartial))
      : rewire(contract, undefined, deepPartialOf(contract.constructor) as ContractType),
  );
}

const describeDeepPartial: PartialOfContract = (contract) => descriptionIn(deepPartialOf(contract))!;

/** Every contract at run time. */
class RuntimeContract implements MembersOf<InstanceType<BaseContractClass>> {
  readonly #wiring: Wiring;
  #standard: StandardProps<unknown, unknown> | undefined;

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

  static form(keys: unknown, config?: unknown): ContractType {
    return derive(this, (parent) => withKeys(parent, 'form', keys, config));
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

  static partial(options?: unknown): ContractType {
    return derive(this, (parent) => withOptionalKeys(parent, isDeep(options), describeDeepPartial));
  }

  static pick(...names: string[]): ContractType {
    return derive(this, (parent) => withSelectedKeys(parent, names, true));
  }

  static omit(...names: string[]): ContractType {
    return derive(this, (parent) => withSelectedKeys(parent, names, false));
  }

  static include(other: unknown): ContractType {
    demand(
      typeof other === 'function' && other.prototype instanceof RuntimeContract,
      'include() takes the class of a contract, as in include(Period). To add a schema or keys, use params(), json() or form().',
    );
    return derive(this, (parent) => withIncluded(parent, other as ContractType));
  }

  static variant(tag: unknown, branches: unknown, options?: unknown): ContractType {
    return derive(this, (parent) => withVariant(parent, tag, branches, options));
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
    return keyMapOf(this.#wiring.program.schema.description);
  }

  get '~standard'(): StandardProps<unknown, unknown> {
    return (this.#standard ??= this.standard()['~standard']);
  }

  call(input: unknown, settings?: CallSettings): RuntimeResult {
    // The schema whitelists, coerces and checks the keys, those of nested contracts too.
    const call = runSchema(this.#wiring, input, settings, false);
    // Each rule runs unless the schema failed on one of its keys. None may return a promise here.
    void runRules(call);
    // The result holds failures without text. They are worded when somebody reads them.
    return resultOf(call);
  }

  async callAsync(input: unknown, settings?: CallSettings): Promise<RuntimeResult> {
    return this.#callAndWait(input, settings);
  }

  with(changes: unknown): object {
    return rewire(this, changes);
  }

  info(): TypeInfo {
    return infoOf(this.#wiring.program.schema.description);
  }

  standard(bound?: CallSettings): Standard<unknown, unknown> {
    const description = asType(this, this.constructor as ContractType);
    return {
      '~standard': standardOf(
        description,
        (input, settings) => this.#callAndWait(input, settings),
        bound && { ...bound },
      ),
    };
  }

  /** The steps of `call`, with rules that may return promises. It returns one only if a rule did. */
  #callAndWait(input: unknown, settings: CallSettings | undefined): RuntimeResult | Promise<RuntimeResult> {
    givenSignal(settings)?.throwIfAborted();
    const call = runSchema(this.#wiring, input, settings, true);
    return resultWhenDone(call, runRules(call));
  }

  static {
    keepFromProxies(this.prototype);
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
export const Contract: BaseContractClass = asPublic<BaseContractClass>(RuntimeContract);
