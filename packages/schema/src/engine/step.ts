import type { Fields, Reason } from '../../../core/src/index.ts';
import type { Description } from '../model/description.ts';
import type { Settings } from '../model/settings.ts';
import type { SchemaState } from './schema-state.ts';

/** What a step returns for a value that turns out to be missing. */
export const ABSENT: unique symbol = Symbol('absent');

/** Checks a present value and returns its output, recording failures in `state`. A failed value is returned as given. */
export type Step = (value: unknown, state: SchemaState) => unknown;

/** A description under its settings, ready to run. */
export interface Plan {
  readonly description: Description;
  readonly settings: Settings;
  /** The closure, until compiled code replaces it. */
  step: Step;
  /** Whether that has happened. */
  compiled: boolean;
  /** Gives the default, already checked. */
  readonly substitute: ((state: SchemaState, siblings: Fields) => unknown) | undefined;
  /** In form mode, gives the output of a required value for which nothing was sent, or `ABSENT` if that is an error. */
  readonly unsent: ((state: SchemaState) => unknown) | undefined;
  /** The hints for a missing value, once they have been needed. */
  hints: readonly Reason[] | undefined;
}

/** Finds or makes the plan of a description. */
export type Planner = (description: Description, settings: Settings) => Plan;
