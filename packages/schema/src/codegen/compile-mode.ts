import type { Plan, Planner, Step } from '../engine/step.ts';

/** When schemas are compiled to specialised functions. */
export type CompileMode = 'auto' | 'always' | 'never';

/** Compiling and optimising cost about as much as this many calls of the closures. */
const HOT = 100;

/** Compiles the plan of an object or an array. */
export type CompilePlan = (plan: Plan, closure: Step, planOf: Planner) => Step;

/** The mode in force. Plans that were made in another are made again. */
export const compileSettings: {
  mode: CompileMode;
  forbidden: boolean;
  /** Set by `setCompileMode`, for a browser bundle, which has no compiler of its own. */
  compiler: CompilePlan | undefined;
} = { mode: 'auto', forbidden: false, compiler: undefined };

// Under a Content-Security-Policy even a caught attempt files a report, in a page and in its workers.
const inBrowser = (): boolean => 'document' in globalThis || 'importScripts' in globalThis;

/** Gives a plan a step that runs the closure and, when the mode says so, replaces itself with compiled code. */
export function compileWhenHot<A, B, R>(
  plan: { step: (a: A, b: B) => R },
  closure: (a: A, b: B) => R,
  compile: () => (a: A, b: B) => R,
): void {
  const { mode } = compileSettings;
  let calls = 0;
  const counting = (a: A, b: B): R => {
    if (mode === 'auto' && ++calls < HOT) return closure(a, b);
    try {
      plan.step = mode === 'auto' && (compileSettings.forbidden || inBrowser()) ? closure : compile();
    } catch (error) {
      if (mode === 'always' || error instanceof SyntaxError) throw error;
      compileSettings.forbidden = !(error instanceof RangeError);
      plan.step = closure;
    }
    return plan.step(a, b);
  };
  plan.step = mode === 'never' ? closure : counting;
}
