import { NONE, cached, demand, demandKnown, isObject, isPlain, show } from '../../../core/src/index.ts';
import { tagsBeforeHooks } from '../engine/records.ts';
import {
  describe,
  type Description,
  type Leaf,
  type LeafShape,
  type Transform,
  type VariantBranches,
  type VariantShape,
} from '../model/description.ts';
import { enumLeaf } from '../values/enum.ts';
import { scalars } from '../values/scalars.ts';
import { toDescription } from './spec.ts';

/** A branch's `after` hook, with the tag put back if the hook has left it out. */
function keepingTag(after: Transform, tag: string): Transform {
  return (values) => {
    const output = after(values);
    if (!isObject(output) || !isObject(values)) return output;
    tagsBeforeHooks.set(output, tagsBeforeHooks.get(values) ?? values[tag]);
    if (tag in output) return output;
    if (isPlain(output)) return { [tag]: values[tag], ...output };
    Reflect.defineProperty(output, tag, { value: values[tag], writable: true, configurable: true });
    return output;
  };
}

/** A branch with the tag among its keys, so that the tag is whitelisted, known, and in the output. */
function tagged(branch: Description, tag: string, source: string, name: string, leaf: Leaf): Description {
  const { shape, after } = branch;
  if (after)
    return { ...tagged({ ...branch, after: undefined }, tag, source, name, leaf), after: keepingTag(after, tag) };
  if (shape.kind === 'lazy') {
    let resolved: Description | undefined;
    const resolve = (): Description => (resolved ??= tagged(shape.resolve(), tag, source, name, leaf));
    return { ...branch, shape: { kind: 'lazy', resolve } };
  }
  demand(shape.kind === 'object', `t.variant: ${name} must be keys, a schema or a contract.`);
  const declared = shape.keys.get(tag);
  const type = declared?.type ?? describe({ kind: 'leaf', leaf });
  // A schema or a contract keeps its own `inputKeys`, so it may not spell the tag as the variant does.
  const key = { required: declared?.required ?? true, type, aliases: [...(declared?.aliases ?? []), source] };
  const keys = new Map([[tag, key], ...shape.keys]).set(
    tag,
    leaf === scalars.string ? key : { ...key, required: true },
  );
  return { ...branch, shape: { ...shape, keys } };
}

/** The type that a branch of a list declares for the tag. */
function declaredTag(branch: Description, tag: string, position: number): Description & { shape: LeafShape } {
  if (branch.shape.kind === 'lazy') return declaredTag(branch.shape.resolve(), tag, position);
  const type = branch.shape.kind === 'object' ? branch.shape.keys.get(tag)?.type : undefined;
  demand(
    type?.shape.kind === 'leaf' && type.shape.leaf.values,
    `t.variant: branch ${position + 1} of the list must declare "${tag}" as a literal or an enum, as in { ${tag}: required.value(t.literal(true)) }.`,
  );
  return type as Description & { shape: LeafShape };
}

type Branches = Omit<VariantBranches, 'otherwise'>;

function listedBranches(list: readonly Description[], tag: string, source: string): Branches {
  const byTag = new Map<unknown, Description>();
  const aliases = new Map<unknown, unknown>();
  list.forEach((branch, position) => {
    const { shape, default: given } = declaredTag(branch, tag, position);
    const { values = NONE, aliases: others = NONE } = shape.leaf;
    const withTag = tagged(branch, tag, source, `branch ${position + 1}`, shape.leaf);
    for (const value of values) {
      demand(
        !byTag.has(value),
        `t.variant: two branches have the ${tag} ${show(value)}. Give each a value of its own.`,
      );
      byTag.set(value, withTag);
    }
    others.forEach((alias, index) => aliases.set(alias, values[index]));
    if (given && !aliases.has(undefined)) aliases.set(undefined, values[0]);
  });
  return { byTag, aliases };
}

function namedBranches(named: readonly (readonly [string, Description])[], tag: string, source: string): Branches {
  const withTag = (value: string, branch: Description): Description =>
    tagged(branch, tag, source, `the branch "${value}"`, enumLeaf([value]));
  return { byTag: new Map(named.map(([value, branch]) => [value, withTag(value, branch)])), aliases: new Map() };
}

/** The shape of `t.variant(tag, branches, options)`. */
export function variantShape(tag: unknown, given: unknown, options: unknown = {}): VariantShape {
  demand(
    typeof tag === 'string' &&
      (isPlain(given) || Array.isArray(given)) &&
      Object.keys(given).length > 0 &&
      isPlain(options),
    "t.variant takes the tag's key and its branches, as in t.variant('type', { disk: { path: required.value(t.string) } }).",
  );
  demandKnown(options, ['otherwise'], 'option of t.variant:');
  const named = Object.entries(given).map(([value, branch]) => [value, toDescription(branch)] as const);
  const list = Array.isArray(given) ? named.map(([, branch]) => branch) : undefined;
  const otherwise = 'otherwise' in options ? toDescription(options.otherwise) : undefined;

  const bySource = new Map<string, VariantBranches>();
  const branches: VariantShape['branches'] = (source) =>
    cached(bySource, source, () => ({
      ...(list ? listedBranches(list, tag, source) : namedBranches(named, tag, source)),
      otherwise: otherwise && tagged(otherwise, tag, source, 'otherwise', scalars.string),
    }));
  const hasLazyTags = list?.some(({ shape }) => shape.kind === 'lazy') ?? false;
  if (!hasLazyTags) branches(tag);
  return { kind: 'variant', tag, branches, hasLazyTags };
}
