// Objects whose keys may all be left out, for updates.
import { cached, demand, demandKnown, isPlain } from '../../../core/src/index.ts';
import { mapDeclarations } from '../model/dependencies.ts';
import type { Description, KeyDescription, ObjectDescription, ObjectShape, Shape } from '../model/description.ts';
import { withFewerKeys } from './object-shape.ts';

/** The settings of `partial()`. */
export interface PartialOptions<Deep extends boolean = boolean> {
  /** Also makes nested objects and contracts partial, but not the members of arrays. */
  readonly deep?: Deep | undefined;
}

/** Gives the deeply partial form of a nested contract, or of its class. Only the contract layer can. */
export type PartialOfContract = (contract: object) => Description;

/** Whether the options of `partial()` ask for a deep one. */
export function isDeep(options: unknown = {}): boolean {
  demand(isPlain(options), 'partial() takes nothing, or { deep: true }.');
  demandKnown(options, ['deep'], 'option of partial():');
  return options.deep === true;
}

/** By the original, so that a recursive type comes back to the same partial one. */
const lazyShapes = new WeakMap<Shape, Shape>();

/** A Struct, a variant or an object with an `after` hook needs all its keys, and so stays whole. */
function partialInside(type: Description, ofContract: PartialOfContract): Description {
  const { shape, struct, after } = type;
  if (struct || after) return type;
  if (shape.kind === 'lazy') {
    let resolved: Description | undefined;
    const resolve = (): Description => (resolved ??= partialInside(shape.resolve(), ofContract));
    return { ...type, shape: cached(lazyShapes, shape, () => ({ kind: 'lazy', resolve })) };
  }
  if (shape.kind !== 'object') return type;
  if (!shape.contract) return partial({ ...type, shape }, true, ofContract);
  const { keys, contract } = ofContract(shape.contract).shape as ObjectShape;
  return withFewerKeys({ ...type, shape: { ...shape, contract } }, [...keys], 'partial()');
}

const markPartial = (key: KeyDescription): KeyDescription => {
  if (!key.dependent) return key;
  const { branches, otherwise } = key.dependent;
  const marked = new Map([...branches].map(([value, branch]) => [value, markPartial(branch)]));
  return {
    ...key,
    dependent: { ...key.dependent, branches: marked, otherwise: otherwise && markPartial(otherwise), partial: true },
  };
};

/** Makes the keys optional and turns their defaults off. */
export function partial(
  description: ObjectDescription,
  deep: boolean,
  ofContract: PartialOfContract,
): ObjectDescription {
  const loosen = (key: KeyDescription): KeyDescription => {
    const type = deep ? partialInside(key.type, ofContract) : key.type;
    return { ...key, required: false, type: { ...type, default: undefined } };
  };
  const keys = [...description.shape.keys].map(([name, key]): [string, KeyDescription] => [
    name,
    markPartial(mapDeclarations(key, loosen)),
  ]);
  return withFewerKeys(description, keys, 'partial()');
}
