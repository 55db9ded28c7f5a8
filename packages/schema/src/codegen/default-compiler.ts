// The only way from the engine to the compiler. A page never compiles unless `setCompileMode` says so, and so the
// `browser` field of package.json replaces this module with one that gives the closure back.
import type { Plan, Planner, Step } from '../engine/step.ts';
import { compile } from './compile.ts';

/** Compiles a plan where `setCompileMode` has not been called. */
export function compileByDefault(plan: Plan, closure: Step, planOf: Planner): Step {
  return compile(plan, closure, planOf);
}
