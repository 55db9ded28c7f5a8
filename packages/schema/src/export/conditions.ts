// A `dependsOn` key in JSON Schema: one `if` and `then` for each of its branches.
import { NONE, type Fields } from '../../../core/src/index.ts';
import {
  reachable,
  type Dependency,
  type Description,
  type KeyDescription,
  type ObjectShape,
} from '../model/description.ts';
import { inputNames, type Settings } from '../model/settings.ts';
import { toNumber } from '../values/numbers.ts';

/** The JSON values of a sibling that a branch's name stands for. */
function valuesNamed(name: string, sibling: Description, isInput: boolean): unknown[] {
  const leaves = reachable([sibling], ['unknown']).flatMap(({ shape }) => (shape.kind === 'leaf' ? shape.leaf : []));
  const possible = [name, toNumber(name), true, false, null].filter(
    (value) =>
      String(value) === name &&
      (leaves.some((leaf) => !leaf.custom && leaf.is(value)) || (value === null && sibling.nullable)),
  );
  const aliases = leaves.flatMap(({ values = NONE, aliases: all = NONE }) =>
    all.filter((_, index) => values[index] === name),
  );
  return [...new Set([...possible, ...(isInput ? aliases : [])])];
}

/** The conditions for a dependency. `keywordsOfKey` gives the keywords for the key under one of its declarations. */
export function conditionsOf(
  { on, branches, otherwise, partial }: Dependency,
  shape: ObjectShape,
  settings: Settings,
  isInput: boolean,
  keywordsOfKey: (key: KeyDescription) => Fields,
): Fields[] {
  const sibling = shape.keys.get(on)!;
  const { type } = sibling;
  // What a hook makes of the sibling cannot be told from its input, and a dependent one may be left out.
  if (type.after || (isInput && (type.before || sibling.dependent))) return [];
  const [source = on, ...aliases] = isInput ? inputNames(on, sibling, settings) : [];
  const defaultName =
    isInput && type.default && aliases.length === 0 ? String(type.default.value as string) : undefined;

  const cases = [...branches].flatMap(([name, branch]) => {
    const values = valuesNamed(name, type, isInput);
    const properties = { [source]: values.length === 1 ? { const: values[0] } : { enum: values } };
    const condition = name === defaultName ? { properties } : { properties, required: [source] };
    return values.length > 0 ? { condition, branch } : [];
  });
  // oxlint-disable-next-line unicorn/no-thenable -- the keyword has this name
  const implication = (condition: Fields, key: KeyDescription): Fields => ({ if: condition, then: keywordsOfKey(key) });
  const conditions = cases.map(({ condition, branch }) => implication(condition, branch));

  // Where other inputs may stand for a branch's value, `otherwise` would be applied to those too.
  const hasOtherInputs =
    isInput && (aliases.length > 0 || type.textEdits.length > 0 || type.emptyAsMissing || type.fallback);
  if (!otherwise || hasOtherInputs || cases.length < branches.size) return conditions;
  const noBranch = { not: { anyOf: cases.map(({ condition }) => condition) }, ...(partial && { required: [source] }) };
  return [...conditions, implication(noBranch, otherwise)];
}
