import { demand } from '../../../core/src/index.ts';
import { toBoolean } from '../../../schema/src/index.ts';
import { revision } from './revision.ts';
import type { GlobalMacros, RuleContext } from './rule-context.ts';

/** A rule's function, or a macro. */
export type Macro = (context: RuleContext, ...args: readonly unknown[]) => unknown;

const globalMacros = new Map<string, Macro>([
  ['acceptance', ({ value, key }) => toBoolean(value) === true || key.failure({ code: 'acceptance' })],
]);

/** Refuses a macro that is no function. */
export function checkMacro(name: unknown, macro: unknown): Macro {
  demand(
    typeof name === 'string' && typeof macro === 'function',
    `The macro "${String(name)}" needs a name and a function, such as ({ value, key }) => { … }.`,
  );
  return macro as Macro;
}

/** The macros that a class can use. Its own win over global ones. */
export function macrosWith(own: ReadonlyMap<string, Macro>): Map<string, Macro> {
  return new Map([...globalMacros, ...own]);
}

/** Makes a macro known to every contract. For the compiler, add its signature to `interface GlobalMacros`. */
export function registerMacro<Name extends string, Value = unknown>(
  name: Name,
  macro: Name extends keyof GlobalMacros
    ? GlobalMacros[Name]
    : (context: RuleContext<Value>, ...args: never) => unknown,
): void {
  globalMacros.set(name, checkMacro(name, macro));
  revision.number++;
}
