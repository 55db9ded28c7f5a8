import {
  NONE,
  ROOT_PATH,
  isForm,
  isObject,
  pastLimit,
  type Failure,
  type Reason,
  type Scope,
} from '../../../core/src/index.ts';
import { compileSettings, type CompileMode } from '../codegen/compile-mode.ts';
import { decodeForm, takesForms } from '../forms/decode.ts';
import { limitsOf, type ParseOptions } from '../model/config.ts';
import { familyOf, reachable, type Description } from '../model/description.ts';
import { configOf, rootSettings, scopeOf, type Purpose } from '../model/settings.ts';
import { plainDetails, type ResultDetails } from '../results/details.ts';
import { RuntimeResult, makeResult } from '../results/result.ts';
import { planOf } from './plan.ts';
import { SchemaState } from './schema-state.ts';
import { fillAbsent } from './slot.ts';
import { ABSENT, type Plan } from './step.ts';

/** Stands in until a type is first called, which most never are. */
const NO_STATE = { busy: true } as SchemaState;

/** Whether the static type of a failed result may let a program read properties of its values. */
const mayGiveObject = (description: Description): boolean =>
  reachable([description], ['unknown']).some(({ shape, after }) =>
    shape.kind === 'leaf' ? (after ?? shape.leaf.custom) : (after ?? ['object', 'record'].includes(familyOf(shape))),
  );

const general = (input: unknown, state: SchemaState, runner: SchemaRunner): unknown => runner.step(input, state);

/**
 * Where a call enters the engine. `call`, `start` and `check` are kept short, with all rare work in other methods,
 * so that V8 can inline a small schema into its caller.
 */
export class SchemaRunner {
  readonly #describe: () => Description;
  readonly #purpose: Purpose;
  #description: Description | undefined;
  #scope: Scope | undefined;
  #plainDetails: ResultDetails | undefined;
  #takesForms = false;
  #plan: Plan | undefined;
  #mode: CompileMode | undefined;
  #state = NO_STATE;
  /** The generated function. It is added once and never changed, so that V8 can treat it as a constant. */
  declare private compiled?: typeof general;

  /** `describe` is asked at the first call, and may refuse it. */
  constructor(describe: () => Description, purpose: Purpose = 'input') {
    this.#describe = describe;
    this.#purpose = purpose;
  }

  get description(): Description {
    return (this.#description ??= this.#describe());
  }

  /** Whose texts describe a failure of the whole input. */
  get scope(): Scope {
    return (this.#scope ??= scopeOf(this.description));
  }

  /** Checks an input and gives its result. */
  call(input: unknown, options?: ParseOptions): RuntimeResult {
    const state = this.start(options);
    const output = this.check(input, state);
    state.busy = false;
    return state.used === false
      ? new RuntimeResult(output, true, this.#plainDetails!)
      : this.#result(output, state, input);
  }

  /** The state for one call, until the caller clears `busy`. A call from inside a user's function gets another. */
  start(options: ParseOptions | undefined): SchemaState {
    const state = this.#state.busy === true ? this.#newState() : this.#state;
    state.busy = true;
    if (options !== undefined) state.takeOptions(options);
    return state;
  }

  /** Checks an input and returns its output. */
  check(input: unknown, state: SchemaState): unknown {
    // With a call site of its own, V8 would inline the general case here, and then find this too long to inline.
    return (this.compiled ?? general)(input, state, this);
  }

  /** Checks an input of any kind. Compiled code hands back those that are not plainly an object or an array. */
  step(input: unknown, state: SchemaState): unknown {
    state.used = true;
    if (this.#mode !== compileSettings.mode) this.#prepare();
    if (input === undefined || (this.#takesForms && isForm(input))) return this.#checkUnusual(input, state);
    const plan = this.#plan!;
    const output = plan.step(input, state);
    // A form's result must keep its input, so a form never skips this method by way of `compiled`.
    if (plan.compiled && this.scope.form === undefined) this.compiled ??= plan.step;
    return output === ABSENT || (state.count > 0 && state.failures[0]!.path.length === 0)
      ? this.#settle(output, state)
      : output;
  }

  /** The failures of a call, with the one past `maxErrors` replaced by `tooManyErrors`. */
  capped(failures: readonly Failure[]): readonly Failure[] {
    const { maxErrors } = this.#state;
    if (failures.length <= maxErrors) return failures;
    return [...failures.slice(0, maxErrors), this.#baseFailure(pastLimit('tooManyErrors', maxErrors))];
  }

  #baseFailure(reason: Reason): Failure {
    return { reason, path: ROOT_PATH, scope: this.scope, hints: NONE };
  }

  #result(output: unknown, state: SchemaState, given: unknown): RuntimeResult {
    const { options, decoded: input = given } = state;
    const failures = this.capped(state.clear());
    const { locale, timeZone } = options ?? {};
    const isPlain = failures.length === 0 && options === undefined && this.scope.form === undefined;
    const details = isPlain
      ? this.#plainDetails!
      : { origin: this, failures, warnings: NONE, input, locale, timeZone, context: undefined };
    return makeResult(output, details);
  }

  #newState(): SchemaState {
    this.#plainDetails ??= plainDetails(this);
    return (this.#state = new SchemaState(limitsOf(configOf(this.description))));
  }

  #prepare(): void {
    this.#plan = planOf(this.description, rootSettings(this.#purpose));
    this.#takesForms = this.#purpose === 'input' && takesForms(this.description);
    this.#mode = compileSettings.mode;
  }

  #checkUnusual(form: Iterable<[string, unknown]> | undefined, state: SchemaState): unknown {
    if (!form) return this.#settle(ABSENT, state);
    const decoded = decodeForm(this.description, form);
    if ('fields' in decoded) return this.check((state.decoded = decoded.fields), state);
    state.add(this.#baseFailure(decoded.refusal));
    return {};
  }

  /** Deals with an absent input, and sees that a failed object still has an object for its values. */
  #settle(given: unknown, state: SchemaState): unknown {
    const plan = this.#plan!;
    const isKeyed = familyOf(this.description.shape) === 'object';
    let output = given;
    if (given === ABSENT) {
      if (isKeyed && !plan.substitute) state.add(this.#baseFailure({ code: 'object' }));
      output = fillAbsent(plan, state, !isKeyed);
    }
    if (state.count === 0 || isObject(output)) return output;
    return isKeyed || ((output === undefined || output === null) && mayGiveObject(this.description)) ? {} : output;
  }
}
