import { DefinitionError, isThenable } from '../../../core/src/index.ts';
import { generate, type RuntimeResult } from '../../../schema/src/index.ts';
import type { RuleCheck, RuleTarget } from '../define/rule-checks.ts';
import { resultOf, type CallState } from './call-state.ts';
import { Evaluator } from './evaluator.ts';
import { admits, targetsOf } from './gate.ts';
import type { Site } from './mounts.ts';

/** Runs the steps of a contract at one site. */
export type SiteRunner = (site: Site, evaluator: Evaluator) => void;

/** Free for the next call. A call made from inside a rule gets another. */
let idle: Evaluator | undefined;

function refusePromise(returned: unknown, site: Site, step: RuleCheck): void {
  if (!isThenable(returned)) return;
  Promise.resolve(returned).catch(() => {});
  const owner = site.wiring.contract.constructor.name;
  throw new DefinitionError(
    `${step.name} of ${owner} returned a promise. Use await contract.callAsync(input) instead of call().`,
  );
}

function runTarget(step: RuleCheck, target: RuleTarget, site: Site, evaluator: Evaluator): void {
  if (site.evaluation.room >= 0) refusePromise(evaluator.run(step, target), site, step);
}

function runStep(step: RuleCheck, site: Site, evaluator: Evaluator): void {
  if (!step.target) for (const target of targetsOf(step, site)) runTarget(step, target, site, evaluator);
  else if (admits(step, site)) runTarget(step, step.target, site, evaluator);
}

/** Runs steps in a loop. */
export function loopOver(steps: readonly RuleCheck[]): SiteRunner {
  return (site, evaluator) => {
    for (const step of steps) runStep(step, site, evaluator);
  };
}

/** The same loop, unrolled. A rule with a call site of its own can be inlined, and then its context is never built. */
export function unroll(steps: readonly RuleCheck[]): SiteRunner {
  return generate((ref) => {
    const lines = steps.map((step) => {
      const { check, target } = step;
      const [name = '', ...deeper] = target?.path ?? [];
      if (!check || !target?.path.length || deeper.length > 0 || name in Object.prototype)
        return `${ref(runStep)}(${ref(step)},site,evaluator);`;
      const call = `${ref(check)}(evaluator.aim(${ref(target)},site.values[${ref(name)}]))`;
      const admitted = `${step.conditional ? '' : 'site.blocked===undefined||'}${ref(admits)}(${ref(step)},site)`;
      return `if(site.evaluation.room>=0&&(${admitted})&&(r=${call})!==undefined)${ref(refusePromise)}(r,site,${ref(step)});`;
    });
    return `function(site,evaluator){let r;${lines.join('')}}`;
  });
}

function runSite(site: Site, evaluator: Evaluator): void {
  evaluator.open(site, undefined);
  site.wiring.program.rules.step(site, evaluator);
}

function runSites(sites: readonly Site[], evaluator: Evaluator): void {
  for (const site of sites) runSite(site, evaluator);
}

/** Runs the rules of a call, none of which may return a promise. */
export function runRules(evaluation: CallState): RuntimeResult {
  const evaluator = idle ?? new Evaluator();
  const { sites } = evaluation;
  idle = undefined;
  if (sites === undefined) runSite(evaluation, evaluator);
  else runSites(sites, evaluator);
  evaluator.close();
  // After an exception it is not used again, because the rule may still be running.
  idle = evaluator;
  return resultOf(evaluation);
}
