import { asPublic, demand, demandKnown, isPlain } from '../../../core/src/index.ts';
import { dependentKey } from '../model/dependencies.ts';
import type { KeyDescription } from '../model/description.ts';
import type { Key, Keys } from './infer.ts';
import { RuntimeKey } from './spec.ts';

/** A key that is one of some keys. It is optional, unless one is sure to be picked and each of them is required. */
export type DependentKey<Branch extends Key, Otherwise extends Key> = Key<
  (Branch | Otherwise)['~value'],
  (Branch | Otherwise)['~given'],
  [Otherwise] extends [never]
    ? 'optional'
    : 'optional' extends (Branch | Otherwise)['~presence']
      ? 'optional'
      : 'defaulted' extends (Branch | Otherwise)['~presence']
        ? 'defaulted'
        : 'required',
  (Branch | Otherwise)['~raw']
>;

function toBranch(given: unknown, name: string): KeyDescription {
  demand(
    given instanceof RuntimeKey,
    `dependsOn: ${name} must be a key, such as required.value(type) or required.object(Contract).`,
  );
  return RuntimeKey.unnamed(given);
}

/**
 * Declares a key whose whole declaration the checked value of a sibling picks.
 * If no branch has that value, or if the sibling failed, the key is left out and its rules are skipped.
 */
export function dependsOn<Branches extends Keys, Otherwise extends Key = never>(
  sibling: string,
  branches: Branches,
  options: { readonly otherwise?: Otherwise } = {},
): NoInfer<DependentKey<Branches[keyof Branches], Otherwise>> {
  const key = new RuntimeKey(() => {
    demand(
      typeof sibling === 'string' && isPlain(branches) && Object.keys(branches).length > 0 && isPlain(options),
      "dependsOn takes a sibling's name and a key for each of its values, as in dependsOn('account', { business: required.value(t.string) }).",
    );
    demandKnown(options, ['otherwise'], 'option of dependsOn:');
    return dependentKey({
      on: sibling,
      branches: new Map(
        Object.entries(branches).map(([value, branch]) => [value, toBranch(branch, `the branch "${value}"`)]),
      ),
      otherwise: 'otherwise' in options ? toBranch(options.otherwise, 'otherwise') : undefined,
      partial: false,
    });
  });
  return asPublic<Key<never, never, never>>(key);
}
