import { isObject, type Failure, type Reason, type Scope } from '../../../i18n/src/index.ts';
import { configOf, limitsOf, rootSettings, type Limits, type Purpose } from '../config.ts';
import { NONE, familyOf, type Description } from '../description.ts';
import { decodeForm, takesForms } from '../form.ts';
import { Outcome } from '../result.ts';
import { pastLimit } from '../reasons.ts';
import { isForm } from '../values.ts';
import { compiler, type CompileMode } from './compile-mode.ts';
import { planOf } from './plan.ts';
import { Run } from './run.ts';
import { fillAbsent } from './slot.ts';
import { ABSENT, type Plan } from './step.ts';

/** Where a call enters the engine. */
export class Root {
  readonly description: Description;
  readonly limits: Limits;
  readonly scope: Scope;
  readonly #purpose: Purpose;
  #takesForms = false;
  #plan: Plan | undefined;
  #mode: CompileMode | undefined;
  #run: Run;

  constructor(description: Description, purpose: Purpose = 'input') {
    this.description = description;
    this.scope = configOf(description);
    this.limits = limitsOf(configOf(description));
    this.#run = new Run(this.limits);
    this.#purpose = purpose;
  }

  /** Checks an input and gives its result. */
  call(input: unknown, locale: string | undefined): Outcome {
    const run = this.start();
    const output = this.check(input, run);
    const failures = run.count === 0 ? NONE : this.capped(run.failures);
    run.release();
    return new Outcome(output, failures, locale);
  }

  /** A run for one call, which releases it at its end. A call made from inside a user's function gets another. */
  start(): Run {
    if (this.#run.busy) this.#run = new Run(this.limits);
    this.#run.busy = true;
    return this.#run;
  }

  /** Checks an input and returns its output. */
  check(input: unknown, run: Run): unknown {
    if (this.#mode !== compiler.mode) this.#prepare();
    if (input === undefined || (this.#takesForms && isForm(input))) return this.#checkUnusual(input, run);
    const output = this.#plan!.step(input, run);
    return output === ABSENT || (run.count > 0 && run.failures[0]!.path.length === 0)
      ? this.#settle(output, run)
      : output;
  }

  /** The failures of a call, with the one past `maxErrors` replaced by `tooManyErrors`. */
  capped(failures: readonly Failure[]): readonly Failure[] {
    const { maxErrors } = this.limits;
    if (failures.length <= maxErrors) return failures;
    return [...failures.slice(0, maxErrors), this.baseFailure(pastLimit('tooManyErrors', maxErrors))];
  }

  /** A failure of the input as a whole. */
  baseFailure(reason: Reason): Failure {
    return { reason, path: NONE, scope: this.scope, hints: NONE };
  }

  #prepare(): void {
    this.#plan = planOf(this.description, rootSettings(this.#purpose));
    this.#takesForms = this.#purpose === 'input' && takesForms(this.description);
    this.#mode = compiler.mode;
  }

  #checkUnusual(form: Iterable<[string, unknown]> | undefined, run: Run): unknown {
    if (!form) return this.#settle(ABSENT, run);
    const decoded = decodeForm(this.description, form);
    if ('fields' in decoded) return this.check(decoded.fields, run);
    run.add(this.baseFailure(decoded.refusal));
    return {};
  }

  /** Deals with an absent input, and sees that a failed object still has an object for its values. */
  #settle(given: unknown, run: Run): unknown {
    const plan = this.#plan!;
    const isKeyed = familyOf(this.description.shape) === 'object';
    let output = given;
    if (given === ABSENT) {
      if (isKeyed && !plan.substitute) run.add(this.baseFailure({ code: 'object' }));
      output = fillAbsent(plan, run, !isKeyed);
    }
    return isKeyed && run.count > 0 && !isObject(output) ? {} : output;
  }
}
