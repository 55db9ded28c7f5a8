// The compiled engine. Its code recognises the passing case of each value, and hands every other case to the closure
// engine. So it builds no failure of its own, and behaviour is defined only once. `docs/architecture.md` shows its output.
import { checkSlot } from '../engine/slot.ts';
import type { Plan, Planner, Step } from '../engine/step.ts';
import { isListOfFiles } from '../forms/blank.ts';
import { hasDependentKeys } from '../model/dependencies.ts';
import { describe, type Description } from '../model/description.ts';
import { ownSettings, readsText } from '../model/settings.ts';
import { arrayCase } from './array-code.ts';
import { CodeWriter } from './code-writer.ts';
import { compileSettings } from './compile-mode.ts';
import { atPath, variablesOfPath, type Compilation, type PassingCase, type Position } from './fragments.ts';
import { leafCase } from './leaf-code.ts';
import { objectCase } from './object-code.ts';

/** How many values are written into one function. V8 does not optimise one that is very large. */
const BUDGET = 200;

/** Whether a blank could look like a plainly valid value, although form mode makes something else of it. */
function mayPassWhenBlank(description: Description): boolean {
  const { shape, nullable, whenBlank, emptyAsMissing } = description;
  if (shape.kind === 'leaf')
    return shape.leaf.family === 'unknown' || !!shape.leaf.aliases || shape.leaf.name === 'checkbox';
  if (shape.kind === 'array') return isListOfFiles(description);
  return nullable || emptyAsMissing || whenBlank === 'missing' || description.default !== undefined;
}

class Compiler implements Compilation {
  readonly code: CodeWriter = new CodeWriter();
  readonly planOf: Planner;
  #budget = BUDGET;

  constructor(planOf: Planner) {
    this.planOf = planOf;
  }

  /** Undefined for a value that is always left to its closure, as each one with a function of the user's is. */
  passingCase(position: Position): PassingCase | undefined {
    const { description, settings } = position.plan;
    const { shape, before, textEdits, after, struct, fallback, filters, checks, filled } = description;
    if (before || after || struct || textEdits.length + filters.length > 0 || checks.some((check) => check.custom))
      return undefined;
    // The blanks of the value as a whole have been dealt with by the closure around the compiled code.
    const isInside = position.path.length > 0;
    if (isInside && ownSettings(shape, settings).mode === 'form' && mayPassWhenBlank(description)) return undefined;
    // White space coerces to an unticked box, but is an empty field first.
    if (shape.kind === 'leaf' && shape.leaf.name === 'checkbox' && (description.nullable || description.emptyAsMissing))
      return undefined;
    this.#budget--;
    if (shape.kind === 'leaf')
      return shape.leaf.custom || shape.leaf.family === 'file' ? undefined : leafCase(position, shape, this);
    if (fallback || this.#budget < 0) return undefined;
    if (shape.kind === 'object' && !filled && checks.length === 0 && !hasDependentKeys(shape))
      return objectCase(position, shape, this);
    if (shape.kind === 'array' && checks.every((check) => check.counts)) return arrayCase(position, shape.member, this);
    return undefined;
  }

  slotCode(position: Position, required: boolean, afterClosure = ''): string {
    const { plan, value } = position;
    const closure = `${this.#closureCode(position, required)}\n${afterClosure}`;
    const passing = this.passingCase(position);
    if (!passing) return closure;

    const { shape, nullable, emptyAsMissing } = plan.description;
    const condition = emptyAsMissing ? `${value} !== "" && ${passing.condition}` : passing.condition;
    const otherwise = `${value} = ${this.#handOverCode(position, passing, closure)};`;
    const check = `
      ${passing.prepare ?? ''}
      ${passing.accept ? `if (${condition}) {\n${passing.accept}\n} else ${otherwise}` : `if (!(${condition})) ${otherwise}`}`;
    // In a form, even null may be a missing value.
    if (!nullable || (emptyAsMissing && ownSettings(shape, plan.settings).mode === 'form')) return check;

    const orEmpty = readsText(ownSettings(shape, plan.settings)) && !emptyAsMissing ? ` || ${value} === ""` : '';
    return `
      if (${value} === null${orEmpty}) ${value} = null;
      else {
        ${check}
      }`;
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
  // Hooks and predicates of the value as a whole are the business of the closure around this one.
  const bare = { ...plan, description: describe(plan.description.shape) };
  const value = code.name('value');
  const { condition, accept } = compiler.passingCase({ plan: bare, value, word: 'root', path: [] })!;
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
