// What a rule sees and does while it runs.
import {
  NONE,
  demand,
  demandKnown,
  inheritScope,
  isObject,
  type Path,
  type Reason,
  type Scope,
} from '../../../core/src/index.ts';
import { failuresOf } from '../../../schema/src/index.ts';
import type { RuleCheck, RuleTarget } from '../define/rule-checks.ts';
import type { Failures, RuleContext } from '../define/rule-context.ts';
import { addFailure, ruleErrorsIn, schemaErrorsIn, type Sink } from './call-state.ts';
import type { Site } from './mounts.ts';
import type { PathSet } from './path-set.ts';
import { toPath, valueAt } from './value-paths.ts';

function toReason(given: unknown, more: unknown): Reason {
  const failure = typeof given === 'string' ? { text: given } : given;
  const cure = "failure() takes a text, or an object such as { code: 'tooYoung', tokens: { count: 18 } }.";
  demand(isObject(failure) && !isObject(more), cure);
  demandKnown(failure, ['code', 'tokens', 'text', 'meta'], 'part of a failure');
  const { code = 'invalid', tokens, text, meta } = failure as Partial<Reason>;
  demand(typeof code === 'string' && typeof (text ?? '') === 'string', cure);
  return { code, tokens: tokens && { ...tokens }, text, meta, transient: true };
}

const NOWHERE: RuleTarget = { path: NONE, keys: NONE, index: undefined };

/**
 * Runs one check at a time, and owns the functions that the check receives. Making those costs more than most rules
 * do, so synchronous calls share an evaluator. Once it is closed, it ignores a rule that goes on without being awaited.
 */
export class Evaluator {
  #site: Site | undefined;
  #target = NOWHERE;
  #sink: Sink | undefined;

  readonly #base = this.#failures(() => NONE);
  readonly #key = Object.assign(
    (path?: unknown) => {
      const aimed = this.#path(path);
      return this.#failures(() => aimed);
    },
    this.#failures(() => this.#target.path),
  );
  readonly #has = (path?: unknown): boolean => valueAt(this.#site?.values, this.#path(path)) !== undefined;
  readonly #schemaError = (path?: unknown): boolean => this.#finds(this.#site && schemaErrorsIn(this.#site), path);
  readonly #ruleError = (path?: unknown): boolean => this.#finds(this.#site && ruleErrorsIn(this.#site), path);

  /** Turns to one contract of one call. Failures go to `sink`, or else after all others. */
  open(site: Site, sink: Sink | undefined): void {
    this.#site = site;
    this.#sink = sink;
  }

  /** Runs a step on one target, and returns what its function did. */
  run({ check, predicates }: RuleCheck, target: RuleTarget): unknown {
    const context = this.aim(target, valueAt(this.#site!.values, target.path));
    return check ? check(context) : predicates!(context, this);
  }

  /** Turns to one target, and gives what its check receives. */
  aim(target: RuleTarget, value: unknown): RuleContext {
    this.#target = target;
    const { evaluation, values, wiring } = this.#site!;
    return {
      value,
      values,
      key: this.#key,
      base: this.#base,
      path: target.path,
      keys: target.keys,
      index: target.index,
      options: wiring.options,
      context: evaluation.details.context,
      contract: wiring.contract,
      signal: evaluation.signal,
      has: this.#has,
      schemaError: this.#schemaError,
      ruleError: this.#ruleError,
    };
  }

  /** Ends the last check, and lets go of its input. */
  close(): void {
    this.#site = this.#sink = undefined;
    this.#target = NOWHERE;
  }

  /** Records a failure at a path that starts at the contract. */
  fail(path: Path, reason: Reason, hints: readonly Reason[] = NONE, own?: Scope): void {
    const site = this.#site;
    if (!site) return;
    const outer = site.scope ?? site.wiring.program.root.scope;
    const scope = own ? inheritScope(own, outer) : outer;
    addFailure(site.evaluation, { reason, path: [...site.path, ...path], scope, hints }, this.#sink);
  }

  #path(given: unknown): Path {
    return given === undefined ? this.#target.path : toPath(given, this.#site?.values);
  }

  /** As in `hasError`, `''` asks for a base error. */
  #finds(errors: PathSet | undefined, path: unknown): boolean {
    return errors !== undefined && (path === '' ? errors.marked : errors.touches(this.#path(path)));
  }

  #failures(path: () => Path): Failures {
    return {
      failure: (failure, more?: unknown) => this.fail(path(), toReason(failure, more)),
      at: (child) => {
        const aimed = [...path(), ...toPath(child, valueAt(this.#site?.values, path()))];
        return this.#failures(() => aimed);
      },
      merge: (result) => {
        const failures = failuresOf(result);
        demand(failures, 'merge() takes the result of a call. Await it first if it comes from callAsync().');
        for (const { path: inner, reason, hints, scope } of failures)
          this.fail([...path(), ...inner], reason, hints, scope);
      },
    };
  }
}
