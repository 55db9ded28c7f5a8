import { cached, demand, isObject, isPlain } from '../../../core/src/index.ts';
import { tagsBeforeHooks } from '../engine/objects.ts';
import { describe, type Description, type Transform, type VariantShape } from '../model/description.ts';
import { enumLeaf } from '../values/enum.ts';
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
function tagged(branch: Description, tag: string, source: string, value: string): Description {
  const { shape, after } = branch;
  if (after) return { ...tagged({ ...branch, after: undefined }, tag, source, value), after: keepingTag(after, tag) };
  if (shape.kind === 'lazy') {
    let resolved: Description | undefined;
    return {
      ...branch,
      shape: { kind: 'lazy', resolve: () => (resolved ??= tagged(shape.resolve(), tag, source, value)) },
    };
  }
  demand(shape.kind === 'object', `t.variant: the branch "${value}" must be keys, a schema or a contract.`);
  const declared = shape.keys.get(tag);
  const type = declared?.type ?? describe({ kind: 'leaf', leaf: enumLeaf([value]) });
  // A schema or a contract keeps its own `inputKeys`, so it may not spell the tag as the variant does.
  const key = { required: true, type, aliases: [...(declared?.aliases ?? []), source] };
  return { ...branch, shape: { ...shape, keys: new Map([[tag, key], ...shape.keys]).set(tag, key) } };
}

/** The shape of `t.variant(tag, branches)`. */
export function variantShape(tag: unknown, given: unknown): VariantShape {
  demand(
    typeof tag === 'string' && isPlain(given) && Object.keys(given).length > 0,
    "t.variant takes the tag's key and its branches, as in t.variant('type', { disk: { path: required.value(t.string) } }).",
  );
  const described = Object.entries(given).map(([value, branch]) => [value, toDescription(branch)] as const);
  const bySource = new Map<string, Map<string, Description>>();
  const branches: VariantShape['branches'] = (source) =>
    cached(
      bySource,
      source,
      () => new Map(described.map(([value, branch]) => [value, tagged(branch, tag, source, value)])),
    );
  branches(tag);
  return { kind: 'variant', tag, branches };
}
