import { asPublic, demand, demandKnown, isPlain } from '../../../core/src/index.ts';
import { dependentKey } from '../model/dependencies.ts';
import type { KeyDescription } from '../model/description.ts';
import type { Key, Keys } from './key-types.ts';
import { RuntimeKey } from './spec.ts';

type AnyOf<Branch extends Key, Otherwise extends Key> = Key<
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

/** What `dependsOn` gives. Seen alone, it is optional unless a branch is sure to be picked and none is optional. */
export interface DependentKey<Sibling extends string, Branches extends Keys, Otherwise extends Key> extends AnyOf<
  Branches[keyof Branches],
  Otherwise
> {
  readonly '~sibling': Sibling;
  readonly '~branches': Branches;
  readonly '~otherwise': Otherwise;
}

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
export function dependsOn<Sibling extends string, Branches extends Keys, Otherwise extends Key = never>(
  sibling: Sibling,
  branches: Branches,
  options: { readonly otherwise?: Otherwise } = {},
): DependentKey<Sibling, Branches, NoInfer<Otherwise>> {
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
  return asPublic<Key>(key) as DependentKey<Sibling, Branches, Otherwise>;
}
