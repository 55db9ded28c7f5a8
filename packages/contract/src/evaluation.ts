import type { Failure, Fields, Path, Scope } from '../../i18n/src/index.ts';
import { NONE, Outcome, type Mount, type Root, type Run } from '../../schema/src/index.ts';
import { PathSet } from './path-set.ts';
import type { Wiring } from './wiring.ts';

/** A contract at the place where it met an object. */
export interface Site {
  readonly wiring: Wiring;
  readonly values: Fields;
  readonly path: Path;
  readonly scope: Scope;
  /** What the schema refused or could not finish there, if anything. */
  readonly blocked: PathSet | undefined;
}

/** Failures in order. Checks that overlap each fill a list of their own inside it. */
export type Sink = (Failure | Sink)[];

/** The settings of one call. */
export interface CallSettings {
  readonly locale?: string | undefined;
  readonly context?: object | undefined;
  readonly signal?: AbortSignal | undefined;
  readonly concurrency?: number | undefined;
}

/** Base errors that mean that no object was read, so that not even a rule without keys can run. */
const UNREAD = ['object', 'tooDeep', 'tooManyFields'];

function pathSetOf(paths: readonly Path[]): PathSet | undefined {
  if (paths.length === 0) return undefined;
  const set = new PathSet();
  for (const path of paths) set.add(path);
  return set;
}

function wiringOf(mount: Mount | undefined, root: Wiring): Wiring {
  return mount ? ((mount.memo ??= wiringOf(mount.parent, root).nested.get(mount.attachment)) as Wiring) : root;
}

/** The state of one call of a contract: what the schema found, and what the rules add. */
export class Evaluation {
  readonly context: Fields;
  readonly signal: AbortSignal | undefined;
  /** The nested contracts first. */
  readonly sites: readonly Site[];
  /** The failures of rules. */
  sink: Sink | undefined;
  readonly #root: Root;
  readonly #values: Fields;
  readonly #locale: string | undefined;
  readonly #failures: readonly Failure[];
  #schemaErrors: PathSet | undefined;
  #ruleErrors: PathSet | undefined;
  /** How many more failures there may be before `maxErrors` is passed. */
  #room: number;

  /** Runs the schema. */
  constructor(wiring: Wiring, input: unknown, settings: CallSettings | undefined) {
    const { root } = wiring.program;
    const run = root.start();
    const values = root.check(input, run) as Fields;
    this.context = settings?.context ? { ...settings.context } : {};
    this.signal = settings?.signal;
    this.#root = root;
    this.#values = values;
    this.#locale = settings?.locale;
    this.#failures = run.count === 0 ? NONE : run.failures;
    this.#room = run.maxErrors - run.count;
    const isPlain = run.count === 0 && run.notes.length === 0;
    this.sites = isPlain
      ? [{ wiring, values, path: NONE, scope: root.scope, blocked: undefined }]
      : this.#findSites(wiring, run);
    run.release();
  }

  /** Whether `maxErrors` has been passed. */
  get stopped(): boolean {
    return this.#room < 0;
  }

  /** Records the failure of a rule. */
  add(failure: Failure, sink: Sink | undefined): void {
    if (this.#room-- < 0) return;
    (sink ?? (this.sink ??= [])).push(failure);
    (this.#ruleErrors ??= new PathSet()).add(failure.path);
  }

  /** Where the schema failed inside a contract. */
  schemaErrors(site: Site): PathSet | undefined {
    return (this.#schemaErrors ??= pathSetOf(this.#failures.map(({ path }) => path)))?.under(site.path);
  }

  /** Where rules have failed so far inside a contract. */
  ruleErrors(site: Site): PathSet | undefined {
    return this.#ruleErrors?.under(site.path);
  }

  /** The result, once the rules have run. */
  outcome(): Outcome {
    const failures = this.sink
      ? ([this.#failures, this.sink as unknown[]].flat(Infinity) as Failure[])
      : this.#failures;
    return new Outcome(this.#values, this.stopped ? this.#root.capped(failures) : failures, this.#locale, this.context);
  }

  #findSites(root: Wiring, { failures, notes, stopped }: Run): Site[] {
    const [first] = failures;
    if (stopped || (first?.path.length === 0 && UNREAD.includes(first.reason.code))) return [];
    const blocked = pathSetOf([
      ...failures.map(({ path }) => path),
      ...notes.filter((note): note is Path => Array.isArray(note)),
    ]);
    const sites: Site[] = [];
    for (const note of notes) {
      if (Array.isArray(note)) continue;
      const { values, path, scope } = note as Mount;
      const inside = blocked?.under(path);
      // A mount is only ever marked as unfinished, which concerns the contracts around it: its own values are whole.
      sites.push({
        wiring: wiringOf(note as Mount, root),
        values,
        path,
        scope,
        blocked: inside?.marked ? inside.below() : inside,
      });
    }
    sites.push({ wiring: root, values: this.#values, path: NONE, scope: this.#root.scope, blocked });
    return sites;
  }
}
