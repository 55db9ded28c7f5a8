import { demand } from '../../../core/src/index.ts';

/** When schemas are compiled to specialised functions. */
export type CompileMode = 'auto' | 'always' | 'never';

/** Compiling and optimising cost about as much as this many calls of the closures. */
const HOT = 100;

/** The mode in force. Plans that were made in another are made again. */
export const compileSettings: { mode: CompileMode; forbidden: boolean } = { mode: 'auto', forbidden: false };

/**
 * Chooses the engine for all schemas. Results are the same on both.
 *
 * `'auto'`, the default, compiles a schema once it is hot, except in a browser and where the runtime forbids it.
 * `'always'` compiles at the first call, and throws where that is forbidden. `'never'` generates no code.
 */
export function setCompileMode(mode: CompileMode): void {
  demand(['auto', 'always', 'never'].includes(mode), "setCompileMode takes 'auto', 'always' or 'never'.");
  compileSettings.mode = mode;
}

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
