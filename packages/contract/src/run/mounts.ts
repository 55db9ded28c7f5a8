// Finds the places where the contracts of a call met their objects.
import { NONE, type Failure, type Fields, type Path, type Scope } from '../../../core/src/index.ts';
import type { Note } from '../../../schema/src/index.ts';
import type { Wiring } from '../inject/wiring.ts';
import type { CallState } from './call-state.ts';
import { PathSet } from './path-set.ts';

/** A contract at the place where it met an object. */
export interface Site {
  readonly evaluation: CallState;
  readonly wiring: Wiring;
  readonly values: Fields;
  readonly path: Path;
  /** That of the place where it is mounted, if it is. */
  readonly scope: Scope | undefined;
  /** What the schema refused or could not finish there, if anything. */
  readonly blocked: PathSet | undefined;
}

/** Base errors that mean that no object was read, so that not even a rule without keys can run. */
const UNREAD = ['object', 'tooDeep', 'tooManyFields'];

const isPath = (note: Note): note is Path => Array.isArray(note);

/** The sites of a call, the inner ones first. */
export function findSites(evaluation: CallState, failures: readonly Failure[], notes: readonly Note[]): Site[] {
  const [first] = failures;
  if (first?.path.length === 0 && UNREAD.includes(first.reason.code)) return [];
  // Only an error leaves a value unfinished.
  const unfinished = first ? notes.filter(isPath) : NONE;
  const blocked = first && PathSet.of([...failures.map(({ path }) => path), ...unfinished]);
  const sites = new Array<Site>(notes.length - unfinished.length + 1);
  let next = sites.length;
  sites[--next] = {
    evaluation,
    wiring: evaluation.wiring,
    values: evaluation.values,
    path: NONE,
    scope: undefined,
    blocked,
  };

  /** Goes backwards through the notes inside one contract, so that each mount is met before those inside it. */
  const addMounts = (parent: Wiring, start: number, end: number): void => {
    let last: object | undefined;
    let wiring = parent;
    for (let index = end - 1; index >= start; index--) {
      const note = notes[index]!;
      if (isPath(note)) continue;
      const { contract, values, path, scope, from } = note;
      if (contract !== last) wiring = parent.nested.get((last = contract))!;
      const inside = blocked?.under(path);
      // A mount is only ever marked as unfinished, which concerns the contracts around it: its own values are whole.
      sites[--next] = { evaluation, wiring, values, path, scope, blocked: inside?.marked ? inside.below() : inside };
      if (from < index) addMounts(wiring, from, index);
      index = from;
    }
  };
  addMounts(evaluation.wiring, 0, notes.length);
  return sites;
}
