// Decides where a step runs: everywhere, unless the schema failed at, under or above one of its keys.
import { isObject, type Path } from '../../i18n/src/index.ts';
import { ruleErrorsIn } from './evaluation.ts';
import type { Site } from './sites.ts';
import { EVERY, dottedPattern, type Pattern } from './key-pattern.ts';
import type { PathSet } from './path-set.ts';
import type { Step, Target } from './steps.ts';
import { childOf, valueAt } from './value-paths.ts';

/** The value at a pattern, or at its first wildcard. */
function valueBefore(values: unknown, pattern: Pattern): unknown {
  const end = pattern.indexOf(EVERY);
  return valueAt(values, (end < 0 ? pattern : pattern.slice(0, end)) as Path);
}

function admitsKey(step: Step, pattern: Pattern, site: Site, ruleErrors: PathSet | undefined): boolean {
  if (site.blocked?.touches(pattern) || ruleErrors?.touches(pattern)) return false;
  if (!step.ifPresent && step.sent.length === 0) return true;
  const value = valueBefore(site.values, pattern);
  return value !== undefined && (value !== null || !step.ifPresent);
}

/** Whether a step without wildcards runs. */
export function admits(step: Step, site: Site): boolean {
  return !(step.conditional || site.blocked) || admitsAll(step, site, step.ifValid ? ruleErrorsIn(site) : undefined);
}

function admitsAll(step: Step, site: Site, ruleErrors: PathSet | undefined): boolean {
  const { patterns } = step;
  if (patterns.length > 0)
    return !site.blocked?.marked && patterns.every((pattern) => admitsKey(step, pattern, site, ruleErrors));
  if (step.ifValid && (site.blocked ?? ruleErrors)) return false;
  return step.sent.every((pattern) => valueBefore(site.values, pattern) !== undefined);
}

/** Fills in the wildcards that a pattern shares with the first key, so that `a.*.end` and `a.*.start` mean one member. */
function bind(pattern: Pattern, first: Pattern, path: Path): Pattern {
  const parting = pattern.findIndex((step, depth) => step !== first[depth]);
  const shared = parting < 0 ? pattern.length : parting;
  return [...path.slice(0, shared), ...pattern.slice(shared)];
}

/** The members on which a step with wildcards runs. */
export function targetsOf(step: Step, site: Site): Target[] {
  const ruleErrors = step.ifValid ? ruleErrorsIn(site) : undefined;
  const { patterns } = step;
  const first = patterns[0]!;
  const lead = first.slice(0, first.indexOf(EVERY) + 1);
  const varies = patterns.map((pattern) => lead.every((each, depth) => each === pattern[depth]));
  const targets: Target[] = [];
  // The other keys are the same for every member, and are looked at once.
  if (
    site.blocked?.marked ||
    !patterns.every((pattern, at) => varies[at] || admitsKey(step, pattern, site, ruleErrors))
  )
    return targets;

  const visit = (value: unknown, path: Path, index: number | undefined): void => {
    const next = first[path.length];
    if (next === undefined) {
      const bound = patterns.map((pattern, at) =>
        at === 0 ? path : varies[at] ? bind(pattern, first, path) : pattern,
      );
      if (!bound.every((pattern, at) => !varies[at] || admitsKey(step, pattern, site, ruleErrors))) return;
      targets.push({ path, keys: bound.map(dottedPattern), index });
    } else if (next !== EVERY) visit(childOf(value, next), [...path, next], index);
    // A value that failed as a whole is as it was given, and may be of any size.
    else if (site.blocked?.under(path)?.marked) return;
    else if (Array.isArray(value)) value.forEach((member, at) => visit(member, [...path, at], at));
    else if (isObject(value)) Object.keys(value).forEach((name, at) => visit(value[name], [...path, name], at));
  };
  visit(site.values, [], undefined);
  return targets;
}
