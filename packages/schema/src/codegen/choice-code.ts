// Variants and unions. Only a branch that is sure to be the one is written out.
import type { Description, VariantShape } from '../model/description.ts';
import { inputName, ownSettings } from '../model/settings.ts';
import type { Compilation, PassingCase, Position } from './fragments.ts';
import { exactLeafCase } from './leaf-code.ts';

/** One case for each branch that the tag names exactly as it is declared. */
export function variantCases(position: Position, shape: VariantShape, compilation: Compilation): PassingCase[] {
  const { ref } = compilation.code;
  const { value } = position;
  const settings = ownSettings(shape, position.plan.settings);
  const source = inputName(shape.tag, settings);
  if (shape.contract || source in Object.prototype) return [];
  const { byTag } = shape.branches(source);

  const given = compilation.code.name(position.word, 'tag');
  const cases = [...new Set(byTag.values())].flatMap((branch) => {
    const tags = [...byTag.keys()].filter((tag) => byTag.get(tag) === branch);
    const isNamed = tags.map((tag) => `${given} === ${ref(tag, 'tag')}`).join(' || ');
    const ofBranch = compilation.passingCases({ ...position, plan: compilation.planOf(branch, settings) });
    return ofBranch.map((each) => ({ ...each, condition: `(${isNamed}) && ${each.condition}` }));
  });
  const prepare = `const ${given} = ${value}?.[${ref(source, 'name')}];`;
  return cases.map((each, index) => (index === 0 ? { ...each, prepare } : each));
}

/** One case for each scalar branch, up to the first branch of another kind, which the closure must try in its turn. */
export function eitherCases(
  position: Position,
  branches: readonly Description[],
  compilation: Compilation,
): PassingCase[] {
  const cases: PassingCase[] = [];
  for (const branch of branches) {
    const plan = compilation.planOf(branch, position.plan.settings);
    const { shape, nullable, emptyAsMissing, fallback } = branch;
    if (shape.kind !== 'leaf' || nullable || emptyAsMissing || fallback || compilation.needsClosure(plan)) break;
    if (ownSettings(shape, plan.settings).mode === 'form') break;
    const exact = exactLeafCase({ ...position, plan }, shape, compilation.code);
    // Once checking has stopped, a union has no output.
    cases.push({ ...exact, condition: `${exact.condition} && state.stopped === false` });
  }
  return cases;
}
