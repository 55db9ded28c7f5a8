import { demand, isThenable } from '../../../core/src/index.ts';
import type { RuntimeResult } from '../../../schema/src/index.ts';
import type { RuleCheck, RuleTarget } from '../define/rule-checks.ts';
import { resultOf, type CallState, type Sink } from './call-state.ts';
import { Evaluator } from './evaluator.ts';
import { admits, targetsOf } from './gate.ts';
import type { Site } from './mounts.ts';
import { Scheduler, type Pending } from './scheduler.ts';

/** Splits sites that share the start of their paths by the next step. Their order keeps each part together. */
function splitAt(sites: readonly Site[], depth: number): Site[][] {
  const parts: Site[][] = [];
  for (const site of sites) {
    const last = parts.at(-1);
    if (last && last[0]!.path[depth] === site.path[depth]) last.push(site);
    else parts.push([site]);
  }
  return parts;
}

/** Rejects as soon as the signal aborts, even if the pending rule does not listen to it. */
function untilAborted(pending: Promise<void>, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    signal.addEventListener('abort', abort);
    pending.finally(() => signal.removeEventListener('abort', abort)).then(resolve, reject);
    if (signal.aborted) abort();
  });
}

/** Runs the rules of a call, waiting for those that return a promise. It returns one only if a rule did. */
export function awaitRules(evaluation: CallState, concurrency = 1): RuntimeResult | Promise<RuntimeResult> {
  demand(
    concurrency === Infinity || (Number.isInteger(concurrency) && concurrency > 0),
    'concurrency must be a positive integer.',
  );
  const { signal } = evaluation;
  const scheduler = new Scheduler(concurrency, () => evaluation.room < 0 || signal?.aborted === true);

  const each = <T>(
    items: readonly T[],
    members: boolean,
    sink: Sink,
    work: (item: T, sink: Sink) => Pending,
  ): Pending => {
    const overlap = members && concurrency > 1;
    return scheduler.each(items, overlap, (item) => {
      const own = overlap ? [] : sink;
      if (overlap) sink.push(own);
      return work(item, own);
    });
  };

  const check = (site: Site, step: RuleCheck, target: RuleTarget, sink: Sink): Pending => {
    const evaluator = new Evaluator();
    evaluator.open(site, sink);
    const returned = evaluator.run(step, target);
    if (isThenable(returned)) return Promise.resolve(returned).then(() => evaluator.close());
    evaluator.close();
    return undefined;
  };

  const runSite = (site: Site, sink: Sink): Pending =>
    each(site.wiring.program.rules.steps, false, sink, (step) => {
      if (step.target) return admits(step, site) ? check(site, step, step.target, sink) : undefined;
      return each(targetsOf(step, site), true, sink, (target, own) => check(site, step, target, own));
    });

  /** The contracts inside a value run before the one that is the value, and those in an array's members may overlap. */
  const runSites = (sites: readonly Site[], depth: number, sink: Sink): Pending => {
    if (concurrency === 1 || sites.length < 2) return each(sites, false, sink, runSite);
    if (sites.at(-1)!.path.length === depth) {
      return each([sites.slice(0, -1), sites.slice(-1)], false, sink, (part) => runSites(part, depth, sink));
    }
    return each(splitAt(sites, depth), typeof sites[0]!.path[depth] === 'number', sink, (part, own) =>
      runSites(part, depth + 1, own),
    );
  };

  const finish = (): RuntimeResult => {
    signal?.throwIfAborted();
    return resultOf(evaluation);
  };
  const pending = runSites(evaluation.sites ?? [evaluation], 0, (evaluation.ruleFailures = []));
  return pending ? (signal ? untilAborted(pending, signal) : pending).then(finish) : finish();
}
