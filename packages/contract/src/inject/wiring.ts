// Gives each contract its options, and makes the contracts that are mounted in it as classes.
import { cached, own, put, type Fields } from '../../../core/src/index.ts';
import type { ContractType } from '../define/definition.ts';
import type { RunnableContract } from '../run/call-state.ts';
import { Program } from '../run/program.ts';
import { checkOptions, readOptions, withOwnOptions, type InheritedOptions } from './options.ts';

/** A contract instance, with all that its rules need. */
export interface Wiring extends RunnableContract {
  readonly program: Program;
  /** Its own options, and those of the contracts around it. */
  readonly inherited: InheritedOptions;
  readonly nested: Map<object, Wiring>;
}

/** What a constructor cannot be told through its argument, which a subclass's own constructor may replace. */
interface Handover {
  readonly type: ContractType;
  readonly inherited: InheritedOptions;
  /** The contracts being made around this one, the nearest last. */
  readonly around: readonly Wiring[];
  /** Those of a copy. They win over whatever the constructor passes on. */
  readonly options?: Fields;
}

let handover: Handover | undefined;
const wirings = new WeakMap<object, Wiring>();
/** A class that is mounted many times with the same inherited options is made once. */
const made = new WeakMap<InheritedOptions, Map<ContractType, Wiring>>();

function construct(next: Handover, options: Fields): object {
  const outer = handover;
  handover = next;
  try {
    return new (next.type as new (options: Fields) => object)(options);
  } finally {
    handover = outer;
  }
}

const valuesOf = (inherited: InheritedOptions): Fields =>
  Object.fromEntries(Array.from(inherited, ([name, { value }]) => [name, value]));

/** The wiring of a nested contract: an instance's own, or that of an instance made for a class. */
function wiringOfNested(nested: object, inherited: InheritedOptions, around: readonly Wiring[]): Wiring {
  if (typeof nested !== 'function') return wirings.get(nested)!;
  const type = nested as ContractType;
  return (
    around.findLast(({ contract }) => contract.constructor === type) ??
    cached(
      cached(made, inherited, () => new Map<ContractType, Wiring>()),
      type,
      () => wirings.get(construct({ type, inherited, around }, valuesOf(inherited)))!,
    )
  );
}

/** Wires a contract that is being constructed. */
export function wire(contract: object, type: ContractType, source: unknown): Wiring {
  const { inherited: outer, around = [], options: copied } = handover?.type === type ? handover : {};
  if (outer) handover = undefined;
  const program = Program.of(type);
  const declared = program.definition.options;
  const parent = around.at(-1)?.contract.constructor.name;
  const cure =
    parent === undefined
      ? `Pass options as in new ${type.name}({ … }).`
      : `It is mounted in ${parent}: declare the option there too, or mount an instance, new ${type.name}({ … }).`;
  const options = checkOptions(declared, copied ?? readOptions(declared, source, type.name), outer, type.name, cure);

  const wiring: Wiring = {
    contract,
    program,
    options,
    inherited: withOwnOptions(declared, options, outer),
    nested: new Map(),
  };
  wirings.set(contract, wiring);
  for (const nested of program.nestedContracts) {
    wiring.nested.set(nested, wiringOfNested(nested, wiring.inherited, [...around, wiring]));
  }
  return wiring;
}

/** Makes another instance of a contract's class, or of a subclass, with some options changed. */
export function rewire(
  contract: object,
  changes: unknown,
  type: ContractType = contract.constructor as ContractType,
): object {
  const { program, options, inherited } = wirings.get(contract)!;
  const declared = program.definition.options;
  const given = readOptions(declared, changes, 'with()');
  const settled = new Map(inherited);
  const next = { ...options };
  // An undefined that is spelt out unsets an option, so that one request's user cannot stay on for another.
  for (const [name, { aliases }] of declared.shape.keys) {
    if (!Object.hasOwn(given, name) && ![name, ...aliases].some((each) => Object.hasOwn(changes ?? {}, each))) continue;
    settled.delete(name);
    put(next, name, own(given, name));
  }
  return construct({ type, inherited: settled, around: [], options: next }, next);
}
