// Decides where a step runs: everywhere, unless the schema failed at, under or above one of its keys.
import { NONE, isObject, type Path } from '../../../core/src/index.ts';
import { EVERY, dottedPattern, type KeyPattern } from '../define/key-pattern.ts';
import type { RuleCheck, RuleTarget } from '../define/rule-checks.ts';
import { ruleErrorsIn } from './call-state.ts';
import type { Site } from './mounts.ts';
import type { PathSet } from './path-set.ts';
import { childOf, valueAt } from './value-paths.ts';

/** The value at a pattern, or at its first wildcard. */
function valueBefore(values: unknown, pattern: KeyPattern): unknown {
  const end = pattern.indexOf(EVERY);
  return valueAt(values, (end < 0 ? pattern : pattern.slice(0, end)) as Path);
}

function admitsKey(step: RuleCheck, pattern: KeyPattern, site: Site, ruleErrors: PathSet | undefined): boolean {
  if (site.blocked?.touches(pattern) || ruleErrors?.touches(pattern)) return false;
  if (!step.ifPresent && step.sent.length === 0) return true;
  const value = valueBefore(site.values, pattern);
  return value !== undefined && (value !== null || !step.ifPresent);
}

/** Whether a step without wildcards runs. */
export function admits(step: RuleCheck, site: Site): boolean {
  return !(step.conditional || site.blocked) || admitsAll(step, site, step.ifValid ? ruleErrorsIn(site) : undefined);
}

function admitsAll(step: RuleCheck, site: Site, ruleErrors: PathSet | undefined): boolean {
  const { patterns } = step;
  if (patterns.length > 0)
    return !site.blocked?.marked && patterns.every((pattern) => admitsKey(step, pattern, site, ruleErrors));
  if (step.ifValid && (site.blocked ?? ruleErrors)) return false;
  return step.sent.every((pattern) => valueBefore(site.values, pattern) !== undefined);
}

/** A key of a rule with wildcards, split where it parts from the first key. */
interface Fork {
  /** How many steps it takes from the member's path, so that `a.*.end` and `a.*.start` mean one member. */
  readonly shared: number;
  readonly rest: KeyPattern;
  readonly dottedRest: string;
}

function forkOf(pattern: KeyPattern, first: KeyPattern): Fork {
  const parting = pattern.findIndex((step, depth) => step !== first[depth]);
  const common = parting < 0 ? pattern.length : parting;
  const shared = common > first.indexOf(EVERY) ? common : 0;
  const rest = pattern.slice(shared);
  return { shared, rest, dottedRest: dottedPattern(shared > 0 ? ['', ...rest] : rest) };
}

/** The members on which a step with wildcards runs. */
export function targetsOf(step: RuleCheck, site: Site): RuleTarget[] {
  const { blocked } = site;
  const ruleErrors = step.ifValid ? ruleErrorsIn(site) : undefined;
  const first = step.patterns[0]!;
  const forks = step.patterns.map((pattern) => forkOf(pattern, first));
  const path: (string | number)[] = [];
  /** The dotted form of each start of the path. */
  const starts = [''];
  const targets: RuleTarget[] = [];

  const isAdmitted = ({ shared, rest }: Fork): boolean =>
    admitsKey(step, [...path.slice(0, shared), ...rest], site, ruleErrors);
  // Keys that share no wildcard with the first are the same for every member, and are looked at once.
  if (blocked?.marked || !forks.every((fork) => fork.shared > 0 || isAdmitted(fork))) return targets;
  const varying = step.conditional || blocked ? forks.filter(({ shared }) => shared > 0) : NONE;

  const enter = (value: unknown, depth: number, name: string | number, index: number | undefined): void => {
    path[depth] = name;
    starts[depth + 1] = depth === 0 ? `${name}` : `${starts[depth]}.${name}`;
    visit(value, depth + 1, index);
  };
  const visit = (value: unknown, depth: number, index: number | undefined): void => {
    const next = first[depth];
    if (next === undefined) {
      if (!varying.every(isAdmitted)) return;
      targets.push({ path: path.slice(), keys: forks.map((fork) => starts[fork.shared] + fork.dottedRest), index });
    } else if (next !== EVERY) enter(childOf(value, next), depth, next, index);
    // A value that failed as a whole is as it was given, and may be of any size.
    else if (blocked?.under(path.slice(0, depth))?.marked) return;
    else if (Array.isArray(value)) value.forEach((member, at) => enter(member, depth, at, at));
    else if (isObject(value)) Object.keys(value).forEach((name, at) => enter(value[name], depth, name, at));
  };
  visit(site.values, 0, undefined);
  return targets;
}
