import { isPlain } from '../../../core/src/index.ts';
import { allowingBlank } from '../engine/blanks.ts';
import { entryStep } from '../engine/records.ts';
import { coercionOf } from '../engine/value.ts';
import type { Description } from '../model/description.ts';
import { ownSettings, recordKeySettings } from '../model/settings.ts';
import { atPath, type Compilation, type PassingCase, type Position } from './fragments.ts';
import { exactLeafCase } from './leaf-code.ts';

/** The passing case of a record whose keys are texts that stay as they are. */
export function recordCases(
  position: Position,
  key: Description,
  member: Description,
  compilation: Compilation,
): PassingCase[] {
  const { code, planOf } = compilation;
  const { ref } = code;
  const { plan, value, word, path } = position;
  const keyPlan = planOf(key, recordKeySettings(plan.settings));
  const { shape, nullable, emptyAsMissing, fallback } = key;
  if (shape.kind !== 'leaf' || nullable || emptyAsMissing || fallback || compilation.needsClosure(keyPlan)) return [];
  if (coercionOf(shape, ownSettings(shape, keyPlan.settings))) return [];

  const [output, name, each] = [code.name(word, 'output'), code.name(word, 'key'), code.name(word, 'entry')];
  const isValidKey = exactLeafCase({ plan: keyPlan, value: name, word, path }, shape, code).condition;
  const memberPlan = planOf(allowingBlank(member, 'missing', plan.settings), plan.settings);
  const inner = { plan: memberPlan, value: each, word: `${word} entry`, path: [...path, name] };
  const checkEntry = ref(entryStep(key, member, plan.settings, planOf), word, 'checkEntry');

  return [
    {
      // Inside a union, the closure marks the failures whose paths hold a name that the sender chose.
      condition: `state.unions === 0 && ${ref(isPlain, 'isPlain')}(${value})`,
      accept: `
        const ${output} = {};
        for (const ${name} in ${value}) {
          if (state.stopped === true) break;
          if (!Object.prototype.hasOwnProperty.call(${value}, ${name})) continue;
          let ${each} = ${value}[${name}];
          if (${each} === undefined) continue;
          if (${name} !== "__proto__" && ${isValidKey}) {
            ${compilation.slotCode(inner, false)}
            if (${each} !== undefined) ${output}[${name}] = ${each};
          } else {
            ${atPath(path, `${checkEntry}(${output}, ${name}, ${each}, state);`)}
          }
        }
        ${value} = ${output};`,
    },
  ];
}
