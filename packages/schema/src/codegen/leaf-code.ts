import { isBlank } from '../../../core/src/index.ts';
import { emptyParamTest } from '../engine/blanks.ts';
import { coercionOf, leafCheck, refuse } from '../engine/value.ts';
import type { Leaf, LeafShape } from '../model/description.ts';
import { ownSettings } from '../model/settings.ts';
import type { CodeWriter } from './code-writer.ts';
import {
  atPath,
  predicateCode,
  variablesOfPath,
  type Compilation,
  type PassingCase,
  type Position,
} from './fragments.ts';

/** The condition that `filled` adds. Most types refuse every blank value anyway. */
function filledCode({ family, aliases }: Leaf, value: string, { ref }: CodeWriter): string[] {
  if (family === 'unknown' || aliases) return [`!${ref(isBlank, 'isBlank')}(${value})`];
  return family === 'string' ? [`${value} !== ""`] : [];
}

/** Runs the predicates, and tells the closure engine which one failed, so that it need not run them all again. */
function predicatesCode({ plan, value, word, path }: Position, code: CodeWriter): string {
  const { ref } = code;
  const { checks } = plan.description;
  const variables = variablesOfPath(path);
  const record = `${ref(refuse, 'refuse')}(${ref(checks, word, 'checks')}, failed, state, ${ref(ownSettings(plan.description.shape, plan.settings), 'settings')});`;
  const report = code.helper(['refuse', word], ['failed', ...variables], atPath(path, record));
  return checks
    .map(
      (check, index) => `if (!(${predicateCode(check, value, code)})) ${report}(${[index, ...variables].join(', ')});`,
    )
    .join('\nelse ');
}

/** The passing case of a value without members. */
export function leafCase(position: Position, shape: LeafShape, { code }: Compilation): PassingCase {
  const { ref } = code;
  const { plan, value, word } = position;
  const { description } = plan;
  const settings = ownSettings(shape, plan.settings);
  const isForm = settings.mode === 'form';
  const { checks, filled, fallback, emptyAsMissing } = description;
  const { leaf } = shape;

  const coerce = coercionOf(shape, settings);
  const output = coerce ? code.name(word, 'coerced') : value;
  const prepare = coerce ? `const ${output} = ${ref(coerce, 'to', leaf.name)}(${value}, state);` : '';
  const store = coerce ? `${value} = ${output};` : '';
  const hasType = [
    leaf.inline ? leaf.inline(output, ref) : `${ref(leaf.is, 'is', leaf.name)}(${output})`,
    ...(filled || isForm ? filledCode(leaf, isForm ? output : value, code) : []),
  ];
  const isValid = (): string => [...hasType, ...checks.map((check) => predicateCode(check, output, code))].join(' && ');

  // These change what a failure means, so the closure must start again.
  if (fallback || emptyAsMissing || isForm || (description.nullable && emptyParamTest(shape)))
    return { prepare, condition: isValid(), accept: store };

  const check = ref(leafCheck(description, shape, settings), word, 'check');
  const handOver = { variables: coerce ? [output] : [], call: `${check}(${value}, ${output}, state)` };
  if (checks.length === 0 || checks.some(({ fault }) => fault)) {
    return { prepare, condition: isValid(), accept: store, handOver };
  }
  return { prepare, condition: hasType.join(' && '), accept: `${store}\n${predicatesCode(position, code)}`, handOver };
}
