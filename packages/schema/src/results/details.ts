import { NONE, demand, type Failure, type Fields } from '../../../core/src/index.ts';
import type { MessageSet, ReadOptions } from '../../../i18n/src/index.ts';
import { checkOptionsObject } from '../model/config.ts';
import type { Description } from '../model/description.ts';
import { inputPaths, ownTexts } from './along-paths.ts';
import { readWithBranches } from './union-branches.ts';

/** What a result holds besides its values. */
export interface ResultDetails {
  /** What checked the input. Undefined if it was refused before any schema saw it. */
  readonly origin: { readonly description: Description } | undefined;
  readonly failures: readonly Failure[];
  readonly warnings: readonly Failure[];
  /** As it was given, or as it was decoded from a form. */
  readonly input: unknown;
  /** As the call named them. */
  readonly locale: string | undefined;
  readonly timeZone: string | undefined;
  readonly context: Fields | undefined;
}

/** All that a result knows. */
export interface ResultParts extends ResultDetails {
  readonly values: unknown;
  readonly description: Description | undefined;
}

/** The details of a call that passed and named no locale. All such calls of a schema share them. */
export function plainDetails(origin: ResultDetails['origin']): ResultDetails {
  return {
    origin,
    failures: NONE,
    warnings: NONE,
    input: undefined,
    locale: undefined,
    timeZone: undefined,
    context: undefined,
  };
}

/** Words a result's errors, its hints, both of these, or its warnings. */
export function wordFailures(
  values: unknown,
  details: ResultDetails,
  which: 'errors' | 'hints' | 'messages' | 'warnings',
  options: ReadOptions | undefined,
): MessageSet {
  const { locale, full, paths } = checkOptionsObject(options) ?? {};
  demand(paths === undefined || paths === 'input' || paths === 'declared', "paths must be 'input' or 'declared'.");
  const failures = which === 'warnings' ? details.warnings : details.failures;
  const description = failures.length > 0 ? details.origin?.description : undefined;
  return readWithBranches(failures, which !== 'hints', which === 'hints' || which === 'messages', {
    locale: locale ?? details.locale,
    timeZone: details.timeZone,
    full: full === true,
    textsAt: description && ownTexts(description, values),
    shownPath: description && paths === 'input' ? inputPaths(description, values, details.input) : undefined,
  });
}
