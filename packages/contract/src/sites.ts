// Finds the places where the contracts of a call met their objects.
import type { Failure, Fields, Path, Scope } from '../../i18n/src/index.ts';
import type { Mount, Note } from '../../schema/src/index.ts';
import type { Evaluation } from './evaluation.ts';
import { PathSet } from './path-set.ts';
import type { Wiring } from './wiring.ts';

/** A contract at the place where it met an object. */
export interface Site {
  readonly evaluation: Evaluation;
  readonly wiring: Wiring;
  readonly values: Fields;
  readonly path: Path;
  readonly scope: Scope;
  /** What the schema refused or could not finish there, if anything. */
  readonly blocked: PathSet | undefined;
}

/** Base errors that mean that no object was read, so that not even a rule without keys can run. */
const UNREAD = ['object', 'tooDeep', 'tooManyFields'];

const isPath = (note: Note): note is Path => Array.isArray(note);

function wiringOf(mount: Mount | undefined, root: Wiring): Wiring {
  return mount ? ((mount.memo ??= wiringOf(mount.parent, root).nested.get(mount.attachment)) as Wiring) : root;
}

/** The sites of a call, the inner ones first. */
export function findSites(evaluation: Evaluation, failures: readonly Failure[], notes: readonly Note[]): Site[] {
  const [first] = failures;
  if (first?.path.length === 0 && UNREAD.includes(first.reason.code)) return [];
  const { wiring } = evaluation;
  const blocked = PathSet.of([...failures.map(({ path }) => path), ...notes.filter(isPath)]);
  const sites: Site[] = [];
  for (const note of notes) {
    if (isPath(note)) continue;
    const { values, path, scope } = note;
    const inside = blocked?.under(path);
    // A mount is only ever marked as unfinished, which concerns the contracts around it: its own values are whole.
    sites.push({
      evaluation,
      wiring: wiringOf(note, wiring),
      values,
      path,
      scope,
      blocked: inside?.marked ? inside.below() : inside,
    });
  }
  sites.push({
    evaluation,
    wiring,
    values: evaluation.values,
    path: evaluation.path,
    scope: evaluation.scope,
    blocked,
  });
  return sites;
}
