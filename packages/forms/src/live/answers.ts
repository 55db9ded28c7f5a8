// Remembers what each async rule answered, so that it is asked again only when one of its keys has changed.
import {
  cached,
  freshCopy,
  isThenable,
  own,
  pathToArray,
  put,
  type Fields,
  type Path,
} from '../../../core/src/index.ts';
import { memberOf } from '../../../schema/src/index.ts';
import { valueAt, valueBefore, type CheckRun } from '../../../contract/src/index.ts';

/** One run of an async rule. */
interface Answer {
  readonly hasSameKeys: (values: unknown) => boolean;
  readonly controller: AbortController;
  /** What the rule has done, to be done again in each later call. */
  readonly effects: NonNullable<CheckRun['effects']>;
  /** Undefined once the rule has answered. */
  pending: Promise<void> | undefined;
  /** The number of the last call that needed it. */
  usedBy: number;
}

/** The values that a run's answer depends on. A rule without keys depends on all. */
function valuesOfKeys({ check, mount, target, members }: CheckRun): unknown {
  if (check.keys.length === 0) return mount.values;
  const at = ({ path }: { readonly path: Path }): unknown[] =>
    check.keys.map(({ shared, rest }) => valueBefore(valueAt(mount.values, path.slice(0, shared)), rest));
  return members ? members.map((member) => [member.path, at(member)]) : at(target);
}

/** Waits, unless the signal aborts first. */
function delay(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, milliseconds);
    signal.addEventListener('abort', () => (clearTimeout(timer), reject(signal.reason)));
  });
}

/** What a rule has put into the context since `before`, as an effect. Later rules may count on it. */
function contextChanges(run: CheckRun, before: Fields): Answer['effects'][0] {
  const changes = Object.entries(run.mount.call.details.context).filter(([name, value]) => own(before, name) !== value);
  return (later) => changes.forEach(([name, value]) => put(later.mount.call.details.context, name, value));
}

/** The answers of one form on screen: at most one for each rule and member. */
export class Answers {
  readonly #debounce: number;
  /** By check, and then by the path of the value. */
  readonly #answers = new Map<object, Map<string, Answer>>();
  /** The checks that have returned a promise before. */
  readonly #asynchronous = new WeakSet<object>();

  constructor(debounce: number) {
    this.#debounce = debounce;
  }

  /** Runs a check for the call with this number, or gives it the answer that it had before. */
  supervise(call: number, run: CheckRun, start: () => unknown): unknown {
    const byPath = cached(this.#answers, run.check, () => new Map<string, Answer>());
    const path = JSON.stringify([pathToArray(run.mount.path), run.target.path]);
    const values = valuesOfKeys(run);
    const known = byPath.get(path);
    if (known?.hasSameKeys(values)) {
      known.usedBy = call;
      const repeat = (): void => known.effects.forEach((effect) => effect(run));
      return known.pending ? known.pending.then(repeat) : repeat();
    }
    if (known?.pending) known.controller.abort();
    byPath.delete(path);

    const controller = new AbortController();
    const effects: Answer['effects'] = [];
    const context = { ...run.mount.call.details.context };
    Object.assign(run, { signal: controller.signal, effects });
    const returned = this.#waits(run.check) ? delay(this.#debounce, controller.signal).then(start) : start();
    if (!isThenable(returned)) return undefined;

    this.#asynchronous.add(run.check);
    const answer: Answer = {
      hasSameKeys: memberOf([freshCopy(values)]),
      controller,
      effects,
      pending: undefined,
      usedBy: call,
    };
    byPath.set(path, answer);
    return (answer.pending = Promise.resolve(returned).then(
      () => {
        effects.push(contextChanges(run, context));
        answer.pending = run.effects = undefined;
      },
      (error: unknown) => {
        if (byPath.get(path) === answer) byPath.delete(path);
        throw error;
      },
    ));
  }

  /** Forgets the answers that a finished call did not need, such as those of a row that is gone. */
  keepOnlyThoseOf(call: number): void {
    for (const [check, byPath] of this.#answers) {
      for (const [path, answer] of byPath) {
        if (answer.usedBy === call) continue;
        if (answer.pending) answer.controller.abort();
        byPath.delete(path);
      }
      if (byPath.size === 0) this.#answers.delete(check);
    }
  }

  /** Only a check that is known to be asynchronous is put off, so that all others answer at once. */
  #waits(check: CheckRun['check']): boolean {
    return (
      this.#debounce > 0 && (check.ruleFunction?.constructor.name === 'AsyncFunction' || this.#asynchronous.has(check))
    );
  }
}
