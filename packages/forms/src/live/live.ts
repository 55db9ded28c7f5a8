import { demand, demandKnown, isThenable } from '../../../core/src/index.ts';
import { descriptionIn, type Standard, type StandardOptions, type StandardProps } from '../../../schema/src/index.ts';
import { SUPERVISOR, type Supervisor } from '../../../contract/src/index.ts';
import { Answers } from './answers.ts';

/** The settings of `live`. */
export interface LiveOptions<Context = Record<string, unknown>> extends StandardOptions {
  /** What the context of each call starts with. It is copied. */
  readonly context?: Context | undefined;
  /** How many milliseconds an async rule waits for its keys to stop changing. 0 unless set. */
  readonly debounce?: number | undefined;
}

/** The context that a contract's calls take. */
type ContextIn<Validator> = Validator extends { callAsync(input: never): Promise<{ readonly context: infer Context }> }
  ? Context
  : never;

type Validate = StandardProps<unknown, unknown>['validate'];

/**
 * A Standard Schema for one form on screen. An async rule runs again only when the value of one of its keys has changed.
 * A run that a later one overtakes is aborted, and whoever waited for it gets the later result.
 */
export function live<Validator extends Standard<unknown, unknown>>(
  contract: Validator,
  options: LiveOptions<ContextIn<Validator>> = {},
): { readonly '~standard': Validator['~standard'] } {
  demand(
    typeof contract !== 'function' && descriptionIn(contract),
    'live() takes an instance of a contract, as in live(new SignUp()). Make one for each form on screen.',
  );
  demandKnown(options, ['locale', 'timeZone', 'paths', 'context', 'debounce'], 'option of live():');
  const { debounce = 0, ...bound } = options;
  demand(Number.isFinite(debounce) && debounce >= 0, 'live(): debounce must be a number of milliseconds.');

  const standard = (contract as unknown as { standard(bound: object): Standard<unknown, unknown> }).standard(bound)[
    '~standard'
  ];
  const answers = new Answers(debounce);
  let calls = 0;
  let latest: { readonly controller: AbortController; readonly result: ReturnType<Validate> } | undefined;

  const validate: Validate = (input, given) => {
    const call = ++calls;
    const controller = new AbortController();
    const supervisor: Supervisor = (run, start) => answers.supervise(call, run, start);
    const libraryOptions = { ...given?.libraryOptions, signal: controller.signal, [SUPERVISOR]: supervisor };
    const finish = <Result>(result: Result): Result => (answers.keepOnlyThoseOf(call), result);
    const isLatest = (): boolean => latest?.controller === controller;

    const started = standard.validate(input, { libraryOptions });
    const result = isThenable(started)
      ? started.then(
          (done) => (isLatest() ? finish(done) : latest!.result),
          (error: unknown) => (isLatest() ? Promise.reject(error) : latest!.result),
        )
      : finish(started);
    // The call before this one starts no further rule.
    latest?.controller.abort();
    latest = { controller, result };
    return result;
  };
  return { '~standard': { ...standard, validate } };
}
