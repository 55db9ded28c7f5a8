import { NONE, type Failure, type Fields, type Path, type Reason, type Scope } from '../../../core/src/index.ts';
import type { Limits } from '../model/config.ts';

/** A place where an object with an attachment was met. */
export interface Mount {
  readonly contract: object;
  readonly path: Path;
  readonly scope: Scope;
  readonly values: Fields;
  /** Where the notes that were made inside it begin. They all come before it. */
  readonly from: number;
}

/**
 * What a run learns besides failures: a mount, or the path of a value that has no error
 * but is unfinished, because an error elsewhere kept its default or its `after` from running.
 */
export type Note = Mount | Path;

/** What a recursive type made of one input, inside a union. */
export interface Visit {
  readonly output: unknown;
  readonly failures: readonly Failure[];
  readonly depth: number;
}

/** The state of one call. It is used again once it is no longer busy, which after an exception it stays. */
export class SchemaState {
  readonly maxErrors: number;
  readonly maxDepth: number;
  busy = true;
  /** Whether there may be anything to clear. Compiled code that meets only passing values leaves a run unused. */
  used = false;
  /** The current path is the first `depth` entries. */
  readonly trail: (string | number)[] = [];
  depth = 0;
  /** At most `maxErrors + 1`, while `count` goes on. */
  failures: Failure[] = [];
  count = 0;
  /** Set past `maxErrors`. Loops and recursion end. */
  stopped = false;
  notes: Note[] = [];
  /** Set once compiled code has met a key that has no output after all, and so must look for such keys. */
  gaps = false;
  /** How many recursive types, and how many unions, are being checked. */
  laps = 0;
  unions = 0;
  visits: Map<object, Map<unknown, Visit>> | undefined;

  constructor({ maxErrors, maxDepth }: Limits) {
    this.maxErrors = maxErrors;
    this.maxDepth = maxDepth;
  }

  /** Makes the run as new, and gives the failures that it had. */
  clear(): readonly Failure[] {
    const failures = this.count > 0 ? this.failures : NONE;
    if (this.notes.length > 0) this.notes = [];
    if (this.count > 0) this.failures = [];
    this.count = 0;
    this.used = this.stopped = this.gaps = false;
    return failures;
  }

  /** Steps into a key or a member. The caller steps out by lowering `depth`. */
  enter(key: string | number): void {
    this.used = true;
    this.trail[this.depth++] = key;
  }

  path(): Path {
    const { trail, depth } = this;
    // A literal is several times faster than `slice`.
    if (depth === 1) return [trail[0]!];
    if (depth === 2) return [trail[0]!, trail[1]!];
    return depth === 3 ? [trail[0]!, trail[1]!, trail[2]!] : trail.slice(0, depth);
  }

  /** Records an error at the current path. */
  fail(reason: Reason, scope: Scope, hints: readonly Reason[] = NONE): void {
    this.add({ reason, path: this.path(), scope, hints });
  }

  /** Records an error at a key of the current value. */
  failAt(key: string, reason: Reason, scope: Scope, hints?: readonly Reason[]): void {
    this.enter(key);
    this.fail(reason, scope, hints);
    this.depth--;
  }

  add(failure: Failure): void {
    if (this.stopped === false) this.failures.push(failure);
    this.stopped = ++this.count > this.maxErrors;
  }

  /** Whether anything failed, or went unchecked, since `count` was `mark`. */
  failedSince(mark: number): boolean {
    return this.count !== mark || this.stopped;
  }

  /** Takes back the failures since `count` was `mark`, and the notes since there were `notes` of them. */
  undo(mark: number, notes: number): Failure[] {
    this.count = mark;
    this.stopped = mark > this.maxErrors;
    this.notes.length = notes;
    return this.failures.splice(mark);
  }

  /** Notes that the current value is unfinished. */
  unfinished(): void {
    if (!this.stopped) this.notes.push(this.path());
  }

  /** Notes that the current value, which was begun when there were `from` notes, has an attachment. */
  mounted(contract: object, scope: Scope, values: Fields, from: number): void {
    this.notes.push({ contract, path: this.path(), scope, values, from });
  }
}
