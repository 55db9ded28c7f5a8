import { DefinitionError } from '../../i18n/src/index.ts';
import type { Outcome } from '../../schema/src/index.ts';
import type { Evaluation, Site } from './evaluation.ts';
import { Evaluator, isThenable } from './evaluator.ts';
import { admits, targetsOf } from './gate.ts';
import type { Step, Target } from './steps.ts';

/** Free for the next call. A call made from inside a rule gets another. */
let idle: Evaluator | undefined;

function check(evaluator: Evaluator, evaluation: Evaluation, site: Site, step: Step, target: Target): void {
  if (evaluation.stopped) return;
  const returned = evaluator.run(evaluation, site, step, target, undefined);
  if (returned === undefined || !isThenable(returned)) return;
  returned.then(undefined, () => {});
  const owner = site.wiring.contract.constructor.name;
  throw new DefinitionError(
    `${step.name} of ${owner} returned a promise. Use await contract.callAsync(input) instead of call().`,
  );
}

/** Runs the rules of a call, none of which may return a promise. */
export function runRules(evaluation: Evaluation): Outcome {
  const evaluator = idle ?? new Evaluator();
  idle = undefined;
  try {
    for (const site of evaluation.sites) {
      for (const step of site.wiring.program.steps) {
        const obstacles = evaluation.obstacles(step, site);
        if (!step.target)
          for (const target of targetsOf(step, site, obstacles)) check(evaluator, evaluation, site, step, target);
        else if (admits(step, site, obstacles)) check(evaluator, evaluation, site, step, step.target);
      }
    }
  } finally {
    evaluator.close();
  }
  idle = evaluator;
  return evaluation.outcome();
}
