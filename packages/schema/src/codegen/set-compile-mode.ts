import { demand } from '../../../core/src/index.ts';
import { compileSettings, type CompileMode } from './compile-mode.ts';
import { compile } from './compile.ts';

/**
 * Chooses the engine for all schemas. Results are the same on both.
 *
 * `'auto'`, the default, compiles a schema once it is hot, except in a browser and where the runtime forbids it.
 * `'always'` compiles at the first call, and throws where that is forbidden. `'never'` generates no code.
 */
export function setCompileMode(mode: CompileMode): void {
  demand(['auto', 'always', 'never'].includes(mode), "setCompileMode takes 'auto', 'always' or 'never'.");
  compileSettings.mode = mode;
  compileSettings.compiler = compile;
}
