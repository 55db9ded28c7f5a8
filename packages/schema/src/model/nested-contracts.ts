import { DefinitionError } from '../../../core/src/index.ts';
import { childrenOf, type Description } from './description.ts';

/** More lazy types than any program writes out, so one of them must be making new ones. */
const MAX_LAZY_TYPES = 500;

/**
 * Lists the contracts nearest below a type, and refuses any that stands where its rules could not run.
 * `barredBy` names such a place, if the type itself is one. Lazy types cannot be resolved while a type is being defined.
 */
export function findNestedContracts(root: Description, resolveLazy: boolean, barredBy?: string): Set<object> {
  const found = new Set<object>();
  const seen = { open: new Set<object>(), barred: new Set<object>() };
  let lazyTypes = 0;

  const visit = ({ shape }: Description, bar: string | undefined, key: string): void => {
    const visited = bar ? seen.barred : seen.open;
    const waits = shape.kind === 'lazy' || (shape.kind === 'variant' && shape.hasLazyTags);
    if (shape.kind === 'leaf' || (waits && !resolveLazy) || visited.has(shape)) return;
    visited.add(shape);
    const fail = (problem: string): never => {
      throw new DefinitionError(key ? `Key "${key}": ${problem}` : problem);
    };
    if (shape.kind === 'lazy' && ++lazyTypes > MAX_LAZY_TYPES) {
      key = key.split('.')[0]!;
      fail('t.lazy builds a new type each time. Keep the type in a constant, and return that.');
    }
    if ('contract' in shape && shape.contract) {
      if (bar)
        fail(
          `A contract cannot stand in ${bar}, where its rules would not run. Put it in a Contract, and choose among several with t.variant. For its keys alone, use schemaOf(contract).`,
        );
      found.add(shape.contract);
    } else if (shape.kind === 'object') {
      const inner = shape.mode && shape !== root.shape ? (bar ?? 'a Schema') : bar;
      shape.keys.forEach(
        ({ type }, name) => type.shape.kind === 'leaf' || visit(type, inner, key ? `${key}.${name}` : name),
      );
    } else {
      const isTried = (shape.kind === 'either' || shape.kind === 'exactlyOne') && !shape.ofDependentKey;
      for (const child of childrenOf(shape)) visit(child, isTried ? `t.${shape.kind}` : bar, key);
    }
  };

  visit(root, barredBy, '');
  return found;
}
