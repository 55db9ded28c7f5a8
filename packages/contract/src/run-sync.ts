import { DefinitionError } from '../../i18n/src/index.ts';
import type { Outcome } from '../../schema/src/index.ts';
import type { Evaluation, Site } from './evaluation.ts';
import { Evaluator, isThenable } from './evaluator.ts';
import { admits, targetsOf } from './gate.ts';
import type { Step, Target } from './steps.ts';

/** Free for the next call. A call made from inside a rule gets another. */
let idle: Evaluator | undefined;

function refusePromise(returned: PromiseLike<unknown>, site: Site, step: Step): never {
  returned.then(undefined, () => {});
  const owner = site.wiring.contract.constructor.name;
  throw new DefinitionError(`${step.name} of ${owner} returned a promise. Use await contract.callAsync(input) instead of call().`);
}

function check(evaluator: Evaluator, site: Site, step: Step, target: Target): void {
  const returned = evaluator.run(step, target);
  if (returned !== undefined && isThenable(returned)) refusePromise(returned, site, step);
}

function runSite(evaluator: Evaluator, evaluation: Evaluation, site: Site): void {
  const { steps } = site.wiring.program;
  evaluator.open(evaluation, site, undefined);
  for (let index = 0; index < steps.length && !evaluation.stopped; index++) {
    const step = steps[index]!;
    if (step.target) {
      if (admits(step, site, evaluation)) check(evaluator, site, step, step.target);
    } else for (const target of targetsOf(step, site, evaluation)) if (!evaluation.stopped) check(evaluator, site, step, target);
  }
}

/** Runs the rules of a call, none of which may return a promise. */
export function runRules(evaluation: Evaluation): Outcome {
  const evaluator = idle ?? new Evaluator();
  const { sites } = evaluation;
  idle = undefined;
  for (let index = 0; index < sites.length; index++) runSite(evaluator, evaluation, sites[index]!);
  evaluator.close();
  // After an exception it is not used again, because the rule may still be running.
  idle = evaluator;
  return evaluation.outcome();
}
