import { cached, demand, isPlain } from '../../../core/src/index.ts';
import { describe, type Description, type VariantShape } from '../model/description.ts';
import { enumLeaf } from '../values/enum.ts';
import { toDescription } from './spec.ts';

/** A branch with the tag among its keys, so that the tag is whitelisted, known, and in the output. */
function tagged(branch: Description, tag: string, source: string, value: string): Description {
  const { shape } = branch;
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
