// The compiled path. It recognises the plain passing case of each value, and hands every other case, and every
// value with a function of the user's, to the closure engine, with what it has found out so far. So it builds no
// failure of its own. All such hand-overs are outlined: V8 optimises a short function sooner, and may inline it.
import { isBlank, own, put, type Fields } from '../../../core/src/index.ts';
import { planObject } from '../engine/objects.ts';
import { checkSlot } from '../engine/slot.ts';
import type { Plan, Planner, Step } from '../engine/step.ts';
import { coercionOf, leafCheck, readsText, refuse } from '../engine/value.ts';
import { describe, type LeafShape, type ObjectShape, type PredicateCheck } from '../model/description.ts';
import { compiler } from './compile-mode.ts';
import { generate, type Outline, type Ref } from './generate.ts';

/** Values inlined into one function. V8 does not optimise one that is very large. */
const BUDGET = 200;
/** Each combination of this many optional keys gets an object literal, which is faster than adding properties. */
const LITERAL_OPTIONALS = 3;

/**
 * The condition under which a value is inlined, and the code that then replaces it with its output.
 * `handOver` takes any other value that is present to its closure, past the steps already done.
 */
type Passing = readonly [condition: string, code: string, handOver?: string];

function withoutGaps(fields: Fields): Fields {
  const output: Fields = {};
  for (const name of Object.keys(fields)) if (fields[name] !== undefined) put(output, name, fields[name]);
  return output;
}

/**
 * Compiles the plan of an object or an array. `closure` takes the inputs that are not plainly one, and all of them
 * once the mode is `'never'`. A root that passes itself as a third argument takes those instead.
 */
export function compile(root: Plan, closure: Step, planOf: Planner): Step {
  return generate((ref, outline) => sourceOf(root, closure, planOf, ref, outline));
}

function sourceOf(root: Plan, closure: Step, planOf: Planner, ref: Ref, outline: Outline): string {
  let variables = 0;
  let budget = BUDGET;

  const variable = (): string => `v${variables++}`;
  const at = (path: readonly string[], code: string): string =>
    path.length === 0
      ? code
      : `${path.map((key) => `state.enter(${key});`).join('')}${code}state.depth-=${path.length};`;
  /** Outlines code that needs some variables, the run, and the indexes in a path. */
  const aside = (names: readonly string[], path: readonly string[], code: string): string =>
    outline([...names, 'state', ...path.filter((key) => key[0] !== '"')], code);
  const holds = ({ inline, test }: PredicateCheck, v: string): string =>
    `(${inline ? inline(v, ref) : `${ref(test)}(${v})`})`;
  const conditions = (checks: readonly PredicateCheck[], v: string): string =>
    checks.map((check) => `&&${holds(check, v)}`).join('');

  function leaf({ description, settings }: Plan, shape: LeafShape, v: string, path: readonly string[]): Passing {
    const { is, inline, family } = shape.leaf;
    const { checks, filled, fallback, emptyAsMissing } = description;
    const coerce = coercionOf(shape, settings);
    const output = coerce ? 't' : v;
    const typed = inline ? inline(output, ref) : `${ref(is)}(${output})`;
    const blank = family === 'unknown' ? `&&!${ref(isBlank)}(${v})` : family === 'string' ? `&&${v}!==""` : '';
    const condition = `(${coerce ? `t=${ref(coerce)}(${v}),` : ''}${typed})${filled ? blank : ''}`;
    const store = coerce ? `${v}=t;` : '';
    if (fallback || emptyAsMissing) return [condition + conditions(checks, output), store];
    const handOver = at(path, `${v}=${ref(leafCheck(description, shape, settings))}(${v},${output},state);`);
    if (checks.length === 0 || checks.some((check) => check.fault))
      return [condition + conditions(checks, output), store, handOver];
    // The closure is told which predicate failed, so that it need not run them all again.
    const failed = `${checks.map((check, index) => `!${holds(check, v)}?${index}:`).join('')}-1`;
    const refusal = aside(['n'], path, at(path, `${ref(refuse)}(${ref(checks)},n,state,${ref(settings)});`));
    return [condition, `${store}if((n=${failed})>=0)${refusal};`, handOver];
  }

  function array({ description }: Plan, member: Plan, v: string, path: readonly string[]): Passing {
    const [output, index, each] = [variable(), variable(), variable()];
    const size = `${description.filled ? `&&${v}.length>0` : ''}${conditions(description.checks, v)}`;
    return [
      `Array.isArray(${v})${size}`,
      `let ${output}=new Array(${v}.length),${index}=0;` +
        `for(;${index}<${output}.length;${index}++){if(state.stopped===true){${output}.length=${index};break}` +
        `let ${each}=${v}[${index}];${slot(member, each, [...path, index], true, '')}${output}[${index}]=${each}}` +
        `${v}=${output};`,
    ];
  }

  /** Builds the output in declaration order. `sure` keys are present unless something failed. */
  function build(output: string, keys: readonly { name: string; v: string; sure: boolean }[]): string {
    const unsure = keys.filter((key) => !key.sure);
    const first = unsure[0];
    // In a literal, only the computed form of `__proto__` makes a property.
    const property = ({ name, v }: (typeof keys)[0]): string =>
      name === '__proto__' ? `[${ref(name)}]:${v}` : `${ref(name)}:${v}`;
    if (!first) return `${output}={${keys.map(property).join()}};`;
    if (unsure.length <= LITERAL_OPTIONALS) {
      const present = build(
        output,
        keys.map((key) => (key === first ? { ...key, sure: true } : key)),
      );
      return `if(${first.v}!==undefined){${present}}else{${build(
        output,
        keys.filter((key) => key !== first),
      )}}`;
    }
    const start = keys.indexOf(first);
    const store = ({ name, v }: (typeof keys)[0]): string =>
      `if(${v}!==undefined)${name === '__proto__' ? `${ref(put)}(${output},${ref(name)},${v})` : `${output}[${ref(name)}]=${v}`};`;
    return build(output, keys.slice(0, start)) + keys.slice(start).map(store).join('');
  }

  function object(plan: Plan, shape: ObjectShape, v: string, path: readonly string[]): Passing {
    const { settings, keys, finish } = planObject(shape, plan.settings, planOf);
    const { contract } = shape;
    const [given, mark, notes] = [variable(), variable(), variable()];
    // Only own properties count. Should objects come to inherit one of the other names, the closure takes them.
    let uninherited = '';
    const read = (name: string): string => {
      if (name in Object.prototype) return `${ref(own)}(${v},${ref(name)})`;
      uninherited += `&&p[${ref(name)}]===undefined`;
      return `${v}[${ref(name)}]`;
    };

    let code = finish ? `let ${given}=${v},${mark}=state.count;` : '';
    if (contract) code += `let ${notes}=state.notes.length;`;
    const fields = keys.map(({ name, sources, plan: child, required }) => {
      const each = variable();
      const sure = required || child.substitute !== undefined;
      const gap = sure ? `if(${each}===undefined)state.gaps=true;` : '';
      const check = slot(child, each, [...path, ref(name)], required, gap);
      code += `let ${each}=${sources.map(read).join(`;if(${each}===undefined)${each}=`)};`;
      code += sure ? check : `if(${each}!==undefined){${check}}`;
      return { name, v: each, sure };
    });
    const gaps = fields.map(({ name, sure }) => (sure ? `||${v}[${ref(name)}]===undefined` : '')).join('');
    const closed = outline([v], `return false${gaps}?${ref(withoutGaps)}(${v}):${v}`);
    code += `${build(v, fields)}if(state.gaps===true)${v}=${closed};`;
    if (finish) code += at(path, `${ref(finish)}(${given},${v},state,${mark});`);
    if (contract) code += at(path, `state.mounted(${ref(contract)},${ref(settings)},${v},${notes});`);
    // Reading a property first tells the optimiser the object's layout, and with that its prototype.
    const plain =
      `if(typeof ${v}!=="object"||${v}===null)return false;${v}.constructor;` +
      `let p=${ref(Object.prototype)},t=${ref(Object.getPrototypeOf)}(${v});return(t===p||t===null)${uninherited}`;
    return [outline([v], plain), code];
  }

  function passing(plan: Plan, v: string, path: readonly string[]): Passing | undefined {
    const { shape, before, after, struct, fallback, filters, checks, filled } = plan.description;
    if (before || after || struct || filters.length > 0 || checks.some((check) => check.custom)) return undefined;
    budget--;
    if (shape.kind === 'leaf') return shape.leaf.custom ? undefined : leaf(plan, shape, v, path);
    if (fallback || budget < 0) return undefined;
    if (shape.kind === 'object') return filled || checks.length > 0 ? undefined : object(plan, shape, v, path);
    if (shape.kind !== 'array' || !checks.every((check) => check.counts)) return undefined;
    return array(plan, planOf(shape.member, plan.settings), v, path);
  }

  /** Replaces the variable `v` with its output. `afterClosure` runs only if the closure was needed. */
  function slot(plan: Plan, v: string, path: readonly string[], required: boolean, afterClosure: string): string {
    const call = `${v}=${ref(checkSlot)}(${ref(plan)},${v},state,${path.at(-1)},${required});`;
    const otherwise = at(path.slice(0, -1), call) + afterClosure;
    const inlined = passing(plan, v, path);
    if (!inlined) return otherwise;
    const { shape, nullable, emptyAsMissing } = plan.description;
    const empty = readsText(shape, plan.settings) && !emptyAsMissing ? `||${v}===""` : '';
    const [condition, code, handOver] = inlined;
    const present = handOver ? `if(${v}!==undefined){${handOver}return ${v}}` : '';
    const coerced = handOver && coercionOf(shape as LeafShape, plan.settings) ? ['t'] : [];
    const rest = aside([v, ...coerced], path, `${present}${otherwise}return ${v}`);
    const nulls = nullable ? `if(${v}===null${empty})${v}=null;else ` : '';
    const passes = emptyAsMissing ? `${v}!==""&&${condition}` : condition;
    return `${nulls}${code ? `if(${passes}){${code}}else ` : `if(!(${passes}))`}${v}=${rest};`;
  }

  const [condition, code] = passing({ ...root, description: describe(root.description.shape) }, 'v', [])!;
  const refusal = outline(['v', 'state', 'root'], `return root?root.step(v,state):${ref(closure)}(v,state)`);
  return `function(v,state,root){var t,n;if(${ref(compiler)}.mode!=="never"&&${condition}){${code}return v}return ${refusal}}`;
}
