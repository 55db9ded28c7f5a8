// The compiled engine. Its code recognises the passing case of each value, and hands every other case to the closure
// engine. So it builds no failure of its own, and behaviour is defined only once. `docs/architecture.md` shows its output.
import { NONE } from '../../../core/src/index.ts';
import { checkSlot } from '../engine/slot.ts';
import type { Plan, Planner, Step } from '../engine/step.ts';
import { isListOfFiles } from '../forms/blank.ts';
import { hasDependentKeys } from '../model/dependencies.ts';
import { describe, type Description, type ObjectShape, type Transform } from '../model/description.ts';
import { ownSettings, readsText } from '../model/settings.ts';
import { editorOf } from '../values/text.ts';
import { arrayCase } from './array-code.ts';
import { eitherCases, variantCases } from './choice-code.ts';
import { CodeWriter } from './code-writer.ts';
import { compileSettings } from './compile-mode.ts';
import { atPath, variablesOfPath, type Compilation, type PassingCase, type Position } from './fragments.ts';
import { leafCase } from './leaf-code.ts';
import { objectCase } from './object-code.ts';
import { recordCases } from './record-code.ts';

/** How many values are written into one function. V8 does not optimise one that is very large. */
const BUDGET = 200;

/** Whether a blank could look like a plainly valid value, although form mode makes something else of it. */
function mayPassWhenBlank(description: Description): boolean {
  const { shape, nullable, whenBlank, emptyAsMissing } = description;
  if (shape.kind === 'leaf') return shape.leaf.family === 'unknown' || shape.leaf.aliases !== undefined;
  if (shape.kind === 'array') return isListOfFiles(description);
  return (
    shape.kind === 'either' ||
    nullable ||
    emptyAsMissing ||
    whenBlank === 'missing' ||
    description.default !== undefined
  );
}

/** Whether a value always needs its closure. A function of the user's must not run twice, for one. */
function needsClosure({ description, settings }: Plan): boolean {
  const { shape, before, textEdits, after, struct, fallback, filters, checks, filled } = description;
  if (before || after || struct || textEdits.length + filters.length > 0 || checks.some((check) => check.custom))
    return true;
  if (ownSettings(shape, settings).mode === 'form' && mayPassWhenBlank(description)) return true;
  if (shape.kind === 'leaf') return shape.leaf.custom === true || shape.leaf.family === 'file';
  if (shape.kind === 'array') return fallback !== undefined || !checks.every((check) => check.counts);
  return fallback !== undefined || filled || checks.length > 0;
}

/** Tries each case in turn. */
function casesCode([first, ...rest]: readonly PassingCase[], otherwise: string): string {
  if (!first) return otherwise;
  const { prepare = '', condition, accept } = first;
  const next = rest.length > 0 ? `{\n${casesCode(rest, otherwise)}\n}` : otherwise;
  return `${prepare}\n${accept ? `if (${condition}) {\n${accept}\n} else ${next}` : `if (!(${condition})) ${next}`}`;
}

class Compiler implements Compilation {
  readonly code: CodeWriter = new CodeWriter();
  readonly planOf: Planner;
  #budget = BUDGET;

  constructor(planOf: Planner) {
    this.planOf = planOf;
  }

  needsClosure(plan: Plan): boolean {
    return needsClosure(plan);
  }

  passingCases(position: Position): PassingCase[] {
    const { shape } = position.plan.description;
    if (needsClosure(position.plan) || (--this.#budget < 0 && shape.kind !== 'leaf')) return [];
    switch (shape.kind) {
      case 'leaf':
        return [leafCase(position, shape, this)];
      case 'object':
        return hasDependentKeys(shape) ? [] : [objectCase(position, shape, this)];
      case 'array':
        return [arrayCase(position, shape.member, this)];
      case 'record':
        return recordCases(position, shape.key, shape.value, this);
      case 'variant':
        return variantCases(position, shape, this);
      case 'either':
        return eitherCases(position, shape.branches, this);
      default:
        return [];
    }
  }

  slotCode(given: Position, required: boolean, afterClosure = ''): string {
    const [hooks, position] = this.#withHooksApart(given);
    const { plan, value } = position;
    const closure = `${this.#closureCode(position, required)}\n${afterClosure}`;
    const cases = this.passingCases(position);
    if (cases.length === 0) return `${hooks}\n${closure}`;

    const { shape, nullable, emptyAsMissing } = plan.description;
    const settings = ownSettings(shape, plan.settings);
    const guarded = emptyAsMissing
      ? cases.map((each) => ({ ...each, condition: `${value} !== "" && ${each.condition}` }))
      : cases;
    const check = casesCode(guarded, `${value} = ${this.#handOverCode(position, cases[0]!, closure)};`);
    // In a form, even null may be a missing value.
    if (!nullable || (emptyAsMissing && settings.mode === 'form')) return `${hooks}\n${check}`;

    const orEmpty = readsText(settings) && !emptyAsMissing ? ` || ${value} === ""` : '';
    return `
      ${hooks}
      if (${value} === null${orEmpty}) ${value} = null;
      else {
        ${check}
      }`;
  }

  /** The code for `before` and the edits of a text, which come ahead of all else, and the value without them. */
  #withHooksApart(position: Position): [hooks: string, rest: Position] {
    const { plan, value, word } = position;
    const { description, settings } = plan;
    const { before, textEdits, shape } = description;
    if ((!before && textEdits.length === 0) || settings.purpose !== 'input' || shape.kind === 'lazy')
      return ['', position];
    const apply = (hook: Transform | undefined, name: string): string =>
      hook ? `if (${value} !== undefined) ${value} = ${this.code.ref(hook, name, word)}(${value});` : '';
    const rest = this.planOf({ ...description, before: undefined, textEdits: NONE }, settings);
    return [`${apply(before, 'before')}\n${apply(editorOf(textEdits), 'edit')}`, { ...position, plan: rest }];
  }

  #closureCode({ plan, value, word, path }: Position, required: boolean): string {
    const { ref } = this.code;
    const call = `${ref(checkSlot, 'checkSlot')}(${ref(plan, word, 'plan')}, ${value}, state, ${path.at(-1)}, ${required})`;
    return atPath(path.slice(0, -1), `${value} = ${call};`);
  }

  /** The call of a helper that deals with a value which is not plainly valid, and returns its output. */
  #handOverCode({ value, word, path }: Position, { handOver }: PassingCase, closure: string): string {
    const variables = [value, ...(handOver?.variables ?? []), ...variablesOfPath(path)];
    const body = handOver
      ? `if (${value} !== undefined) {
           ${atPath(path, `${value} = ${handOver.call};`)}
         } else {
           ${closure}
         }`
      : closure;
    return `${this.code.helper(['handOver', word], variables, `${body}\nreturn ${value};`)}(${variables.join(', ')})`;
  }
}

/**
 * Compiles the plan of an object or an array. `closure` takes the inputs that are not plainly one, and all of them
 * once the mode is `'never'`. A `SchemaRunner` that passes itself as a third argument takes those instead.
 */
export function compile(plan: Plan, closure: Step, planOf: Planner): Step {
  const compiler = new Compiler(planOf);
  const { code } = compiler;
  const value = code.name('value');
  // The hooks, blanks and predicates of the value as a whole are the business of the closure around this one.
  const { shape } = plan.description;
  const root = { plan: { ...plan, description: describe(shape) }, value, word: 'root', path: [] };
  const { condition, accept } =
    shape.kind === 'array' ? arrayCase(root, shape.member, compiler) : objectCase(root, shape as ObjectShape, compiler);
  const handOver = code.helper(
    ['handOverRoot'],
    [value, 'state', 'runner'],
    `return runner ? runner.step(${value}, state) : ${code.ref(closure, 'closure')}(${value}, state);`,
  );
  return code.finish(`function compiled(${value}, state, runner) {
    if (${code.ref(compileSettings, 'compileSettings')}.mode !== "never" && ${condition}) {
      ${accept}
      return ${value};
    }
    return ${handOver}(${value}, state, runner);
  }`);
}
