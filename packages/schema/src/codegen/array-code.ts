import { allowingBlank } from '../engine/blanks.ts';
import type { Description } from '../model/description.ts';
import { predicateCode, type Compilation, type PassingCase, type Position } from './fragments.ts';

/** The passing case of an array whose predicates only count its members. */
export function arrayCase(position: Position, member: Description, compilation: Compilation): PassingCase {
  const { code, planOf } = compilation;
  const { plan, value, word, path } = position;
  const { filled, checks } = plan.description;
  const output = code.name(word, 'output');
  const index = code.name(word, 'index');
  const each = code.name(word, 'member');
  const inner = {
    plan: planOf(allowingBlank(member, 'kept', plan.settings), plan.settings),
    value: each,
    word: `${word} member`,
    path: [...path, index],
  };

  return {
    condition: [
      `Array.isArray(${value})`,
      ...(filled ? [`${value}.length > 0`] : []),
      ...checks.map((check) => predicateCode(check, value, code)),
    ].join(' && '),
    accept: `
      const ${output} = new Array(${value}.length);
      for (let ${index} = 0; ${index} < ${output}.length; ${index}++) {
        if (state.stopped === true) {
          ${output}.length = ${index};
          break;
        }
        let ${each} = ${value}[${index}];
        ${compilation.slotCode(inner, true)}
        ${output}[${index}] = ${each};
      }
      ${value} = ${output};`,
  };
}
