// What the parts of the compiler have in common.
import type { Plan, Planner } from '../engine/step.ts';
import type { PredicateCheck } from '../model/description.ts';
import type { CodeWriter } from './code-writer.ts';

/** One value, as generated code knows it. */
export interface Position {
  readonly plan: Plan;
  /** The variable that holds the input, and afterwards the output. */
  readonly value: string;
  /** The word after which its other variables are named. */
  readonly word: string;
  /** The keys that lead to it from the generated function's input: string literals, and the variables of loops. */
  readonly path: readonly string[];
}

/** The code for a value that is plainly valid. */
export interface PassingCase {
  /** Statements that the condition needs. */
  readonly prepare?: string;
  readonly condition: string;
  /** Statements that replace the value with its output. */
  readonly accept: string;
  /** An expression that gives any other present value to its closure, past the work that `prepare` did. */
  readonly handOver?: { readonly variables: readonly string[]; readonly call: string };
}

/** One run of the compiler. */
export interface Compilation {
  readonly code: CodeWriter;
  readonly planOf: Planner;
  /** Whether a value has a hook, or anything else that leaves it to its closure. */
  needsClosure(plan: Plan): boolean;
  /** The ways in which a value can be plainly valid. None for a value that is left to its closure. */
  passingCases(position: Position): PassingCase[];
  /** The code that checks a key or a member, present or not. `afterClosure` runs only if the closure was needed. */
  slotCode(position: Position, required: boolean, afterClosure?: string): string;
}

/** Runs statements with the state's path set. Passing values never need it, so it is set only here. */
export function atPath(path: readonly string[], statements: string): string {
  if (path.length === 0) return statements;
  return [...path.map((key) => `state.enter(${key});`), statements, `state.depth -= ${path.length};`].join('\n');
}

/** The variables that a helper function needs in order to set a path. */
export function variablesOfPath(path: readonly string[]): string[] {
  return ['state', ...path.filter((key) => !key.startsWith('"'))];
}

/** The condition that a predicate holds. */
export function predicateCode({ inline, test, name }: PredicateCheck, value: string, { ref }: CodeWriter): string {
  return inline ? inline(value, ref) : `${ref(test, 'test', name)}(${value})`;
}
