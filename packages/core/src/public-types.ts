// Public types are generic and precise, and the classes behind them work on `unknown`. These helpers have the compiler
// check that the two have the same members.

/** Members that exist only for the compiler. */
type Phantom<Name> = Name extends '~standard' ? never : Name extends `~${string}` | 'contextType' ? Name : never;

type AnyFunction = (...args: never) => unknown;

/** What the run-time side of a public type must have: each of its members, and a function for each method. */
export type MembersOf<Public> = {
  readonly [Name in keyof Public as Exclude<Name, Phantom<Name>>]: Public[Name] extends AnyFunction
    ? AnyFunction
    : unknown;
};

/** Gives a run-time object its public type. It does not compile if the object lacks a member. */
export function asPublic<Public>(implementation: MembersOf<Public>): Public {
  return implementation as Public;
}
