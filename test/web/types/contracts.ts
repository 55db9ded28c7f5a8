import { Contract, Schema, optional, required, t } from 'proviso';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** Compiles only if the value has just this type, so `any` does not pass. */
export declare function exactly<A>(): <B>(value: B, ...proof: Same<A, B> extends true ? [] : [never]) => void;

export interface Values {
  name: string;
  age?: number;
}

const keys = { name: required.filled(t.string), age: optional.value(t.integer) };
export const paramsSchema = Schema.params(keys);
export const jsonSchema = Schema.json(keys);

export class SignUp extends Contract.params(keys).options({ user: optional.value(t.string) }) {
  declare contextType: { userId: number };
}
export const paramsContract = new SignUp();
export const jsonContract = new (class extends Contract.json(keys) {})();
