// Mixes one contract's keys, macros and options into another. `rules-of-class.ts` does the same for its rules.
import { demand, isMap, isPlain, isRegExp } from '../../../core/src/index.ts';
import {
  checkConfig,
  extended,
  memberOf,
  reshape,
  type ObjectDescription,
  type VariantShape,
} from '../../../schema/src/index.ts';
import { checkKeys, definitionOf, keysFor, type ContractDefinition, type ContractType } from './definition.ts';

/** A variant with its branches in place of the function that makes them, unless they cannot be asked for yet. */
function spelledOut(variant: object): unknown[] {
  const { tag, branches, hasLazyTags, mode, config, contract } = variant as VariantShape;
  return [tag, hasLazyTags ? branches : branches(tag), mode, config, contract];
}

/** Whether two parts of descriptions say the same. Functions, and the user's own objects, must be the very same. */
function isSame(first: unknown, second: unknown): boolean {
  if (first === second) return true;
  if (isRegExp(first) && isRegExp(second)) return String(first) === String(second);
  if (isMap(first) && isMap(second)) return isSame([...first], [...second]);
  if (Array.isArray(first) && Array.isArray(second)) {
    return first.length === second.length && first.every((part, index) => isSame(part, second[index]));
  }
  if (!isPlain(first) || !isPlain(second)) return memberOf([first])(second);
  if (first.kind === 'variant' && second.kind === 'variant') return isSame(spelledOut(first), spelledOut(second));
  // The functions of a built-in predicate, an enum or an interface are made anew each time, from these parts.
  const isPredicate = 'test' in first && 'argument' in first && !first.custom;
  const isMadeAnew = (first.name === 'enum' || first.name === 'interface') && 'is' in first;
  const names = isPredicate
    ? ['name', 'argument', 'custom']
    : isMadeAnew
      ? ['name', 'values', 'aliases', 'reason']
      : Object.keys({ ...first, ...second });
  return names.every((name) => isSame(first[name], second[name]));
}

function refuseClashes(
  what: string,
  own: ReadonlyMap<string, unknown>,
  other: ReadonlyMap<string, unknown>,
  otherName: string,
): void {
  for (const [name, declared] of other) {
    demand(
      !own.has(name) || isSame(own.get(name), declared),
      `include(${otherName}): the ${what} "${name}" is declared differently in both. Share one declaration, rename one` +
        (what === 'key' ? `, or leave one out with omit('${name}').` : '.'),
    );
  }
}

/** Adds the keys of one object to another. What both have from a common base is not added twice. */
function joined(own: ObjectDescription, other: ObjectDescription): ObjectDescription {
  return extended(own, {
    ...other,
    before: other.before === own.before ? undefined : other.before,
    filters: other.filters.filter((filter) => !own.filters.includes(filter)),
    checks: other.checks.filter((check) => !own.checks.includes(check)),
  });
}

/** Adds another class's keys, macros and options. Its keys are read in this contract's mode, if it has one. */
export function withIncluded(parent: ContractDefinition, included: ContractType): Partial<ContractDefinition> {
  const other = definitionOf(included);
  const own = keysFor(parent, 'include()');
  const more = keysFor(other, `include(${included.name})`);
  refuseClashes('key', own.shape.keys, more.shape.keys, included.name);
  refuseClashes('option', parent.options.shape.keys, other.options.shape.keys, included.name);
  refuseClashes('macro', parent.macros, other.macros, included.name);

  // The other's settings must not change how the keys that are already here are read.
  const { messages, timeZone } = more.shape.config;
  const defaults = own.shape.mode ? checkConfig({ messages, timeZone }) : more.shape.config;
  const schema = reshape(joined(own, more), {
    mode: own.shape.mode ?? more.shape.mode,
    config: { ...defaults, ...own.shape.config },
  });
  return {
    schema: checkKeys(schema),
    options: joined(parent.options, other.options),
    macros: new Map([...parent.macros, ...other.macros]),
    ruleChange: { included },
  };
}
