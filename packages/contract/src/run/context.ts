// What a rule receives. All of it is made anew for each run of a check, so that it stays tied to its own call and path.
// Where V8 inlines the rule, it makes only the parts that the rule uses.
import { NONE, toReason, type Fields, type Path } from '../../../core/src/index.ts';
import { EVERY } from '../define/key-pattern.ts';
import type { BatchContext, Failures, RuleContext } from '../define/rule-context.ts';
import type { CheckRun, Mount } from './call-state.ts';
import type { PathSet } from './path-set.ts';
import { addFailure, mergeResult, schemaErrorsIn } from './rule-failures.ts';
import { toPath, valueAt } from './value-paths.ts';

const RUN = Symbol('run');
const WARNING = { warning: true };

/** The path that a rule means by an argument. */
export function pathMeant({ mount, check, target }: CheckRun, given: unknown): Path {
  if (given === undefined) return target.path;
  // The rule's own keys are known exactly, even where the key of a record holds a dot.
  const key = check.keys[target.keys.indexOf(given as string)];
  if (!key || key.rest.includes(EVERY)) return toPath(given, mount.values);
  return [...target.path.slice(0, key.shared), ...(key.rest as Path)];
}

/** As in `hasError`, `''` asks for a base error. */
function hasErrorAt(run: CheckRun, errors: PathSet | undefined, given: unknown): boolean {
  return errors !== undefined && (given === '' ? errors.hasOwnPath : errors.touches(pathMeant(run, given)));
}

function failuresBelow(run: CheckRun, path: Path, child: unknown): Failures {
  return failuresAt(run, [...path, ...toPath(child, valueAt(run.mount.values, path))], {});
}

/** Gives an object, or the function `key`, the methods that record failures at a path. */
function failuresAt<Host extends object>(run: CheckRun, path: Path, host: Host): Host & Failures {
  const failures = host as Host & { -readonly [Name in keyof Failures]: Failures[Name] };
  failures.failure = (failure, more?: unknown) => addFailure(run, path, toReason(failure, more));
  failures.warning = (warning, more?: unknown) => addFailure(run, path, toReason(warning, more), WARNING);
  failures.at = (child) => failuresBelow(run, path, child);
  failures.merge = (result, options) => mergeResult(run, path, result, options);
  return failures;
}

function keyAt(run: CheckRun, own: Path): RuleContext['key'] {
  return failuresAt(run, own, (path?: unknown) => failuresAt(run, path === undefined ? own : pathMeant(run, path), {}));
}

/** The values of the contract around a nested one. A contract that is a variant has the very values of its branch. */
function valuesAround({ parent, path }: Mount): unknown {
  return parent && (parent.path.length === path.length ? valuesAround(parent) : parent.values);
}

/** The argument of a rule's function. Its parts are own properties, so that it can be spread. */
class Context implements RuleContext {
  declare readonly value: unknown;
  declare readonly values: Fields;
  declare readonly key: RuleContext['key'];
  declare readonly base: Failures;
  declare readonly path: Path;
  declare readonly keys: readonly string[];
  declare readonly index: number | undefined;
  declare readonly options: Fields;
  declare readonly context: Fields;
  declare readonly contract: object;
  declare readonly signal: AbortSignal | undefined;
  declare readonly has: RuleContext['has'];
  declare readonly schemaError: RuleContext['schemaError'];
  declare readonly ruleError: RuleContext['ruleError'];
  declare readonly root: unknown;
  declare readonly parent: unknown;

  constructor(run: CheckRun, value: unknown) {
    const { mount, target, check } = run;
    const wiring = check.included === undefined ? mount.wiring : mount.wiring.nested.get(check.included)!;
    this.value = value;
    this.values = mount.values;
    this.key = keyAt(run, target.path);
    this.base = failuresAt(run, NONE, { [RUN]: run });
    this.path = target.path;
    this.keys = target.keys;
    this.index = target.index;
    this.options = wiring.options;
    this.context = mount.call.details.context;
    this.contract = wiring.contract;
    this.signal = run.signal;
    this.has = (path) => (path === undefined ? value : valueAt(mount.values, pathMeant(run, path))) !== undefined;
    this.schemaError = (path) => hasErrorAt(run, schemaErrorsIn(mount), path);
    this.ruleError = (path) => hasErrorAt(run, mount.ruleErrors, path);
  }

  static {
    // In the contract that was called, `root` is its own values, and there is no `parent`.
    Object.defineProperty(this.prototype, 'root', {
      get(this: Context) {
        return this.values;
      },
    });
  }
}

/** The context in a nested contract. */
class NestedContext extends Context {
  override readonly root: unknown;
  override readonly parent: unknown;

  constructor(run: CheckRun, value: unknown) {
    super(run, value);
    this.root = run.mount.call.values;
    this.parent = valuesAround(run.mount);
  }
}

/** The argument of a rule's function. */
export function contextOf(run: CheckRun, value: unknown): RuleContext {
  const { mount } = run;
  return mount.parent === undefined ? new Context(run, value) : new NestedContext(run, value);
}

/** The argument of a function under `all()`. */
export function contextOfAll(run: CheckRun, list: unknown): BatchContext {
  const members = run.members!.map(({ value, path, index }) => ({ value, key: keyAt(run, path), path, index: index! }));
  return Object.assign(contextOf(run, list), { members });
}

/** The run of a check, behind the context that it gave. The stock macros need more of it than users' macros do. */
export function runBehind({ base }: Pick<RuleContext, 'base'>): CheckRun {
  return (base as Failures & { readonly [RUN]: CheckRun })[RUN];
}
