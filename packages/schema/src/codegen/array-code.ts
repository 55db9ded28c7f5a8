import { allowingBlank } from '../engine/blanks.ts';
import type { Description } from '../model/description.ts';
import { predicateCode, type Compilation, type PassingCase, type Position } from './fragments.ts';

/** Making an output at its size is faster than growing it. A longer one grows, because checking may stop early. */
const MADE_AT_ONCE = 100_000;

/** The passing case of an array whose predicates only count its members. */
export function arrayCase(position: Position, member: Description, compilation: Compilation): PassingCase {
  const { code, planOf } = compilation;
  const { plan, value, word, path } = position;
  const { filled, checks } = plan.description;
  const output = code.name(word, 'output');
  const size = code.name(word, 'size');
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
      const ${size} = ${value}.length;
      const ${output} = new Array(${size} <= ${MADE_AT_ONCE} ? ${size} : 0);
      for (let ${index} = 0; ${index} < ${size}; ${index}++) {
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
