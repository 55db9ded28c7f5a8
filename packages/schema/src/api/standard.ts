// Standard Schema 1.1 and Standard JSON Schema, stated here so that users need no further package.
import type { Path } from '../../../core/src/index.ts';
import type { ReadOptions } from '../../../i18n/src/index.ts';
import { jsonSchemaOf, type JsonSchemaOptions } from '../export/json-schema.ts';
import type { Mode, ParseOptions } from '../model/config.ts';
import type { Description } from '../model/description.ts';
import type { RuntimeResult } from '../results/result.ts';
import { DESCRIPTION } from './spec.ts';

/** What `validate` gives. */
export type StandardResult<Out> =
  | { readonly value: Out; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string; readonly path: Path }[] };

interface LibraryOptions {
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

/** The `~standard` property, through which other libraries call Proviso. */
export interface StandardProps<In, Out> {
  readonly version: 1;
  readonly vendor: 'proviso';
  readonly types?: { readonly input: In; readonly output: Out };
  readonly validate: (value: unknown, options?: LibraryOptions) => StandardResult<Out> | Promise<StandardResult<Out>>;
  readonly jsonSchema: Record<
    'input' | 'output',
    (options: LibraryOptions & { readonly target: string }) => Record<string, unknown>
  >;
}

/** What `standard()` binds. */
export interface StandardOptions extends ParseOptions, Pick<ReadOptions, 'paths'> {}

/** A Standard Schema with its locale and context bound. */
export interface Standard<In, Out> {
  readonly '~standard': StandardProps<In, Out>;
}

/**
 * The input type that other libraries see. Form libraries need it to be assignable both to and from a form's values.
 * A params schema takes each value as text or as itself, and only `any` is assignable both ways for all such forms.
 */
export type StandardInput<In, M extends Mode | undefined = undefined> = M extends 'params' | 'form'
  ? Loose
  : unknown extends In
    ? Loose
    : TextOrItself<In>;

/** The same goes for the type of one field, such as `t.params.integer`. */
type TextOrItself<In> = string extends In ? ([In] extends [string | null | undefined] ? In : Loose) : In;

// oxlint-disable-next-line typescript/no-explicit-any
type Loose = any;

/** Implements Standard Schema and Standard JSON Schema. `call` returns a promise only if a rule did. */
export function standardOf(
  description: Description,
  call: (input: unknown, options: StandardOptions | undefined) => RuntimeResult | Promise<RuntimeResult>,
  bound?: StandardOptions,
): StandardProps<unknown, unknown> {
  // Issues hold nothing but text and path, because some consumers send them to the client whole.
  const report = (result: RuntimeResult, paths: StandardOptions['paths']): StandardResult<unknown> =>
    result.success
      ? { value: result.values }
      : { issues: Array.from(result.errors({ paths }), ({ text, path }) => ({ message: text, path })) };

  const exporter: (io: 'input' | 'output') => StandardProps<unknown, unknown>['jsonSchema']['input'] =
    (io) => (options) =>
      jsonSchemaOf(description, {
        locale: bound?.locale,
        ...options?.libraryOptions,
        target: options?.target,
        io,
      } as JsonSchemaOptions);

  const props: StandardProps<unknown, unknown> = {
    version: 1,
    vendor: 'proviso',
    validate(input, options) {
      const settings = options?.libraryOptions ? { ...bound, ...options.libraryOptions } : bound;
      const result = call(input, settings);
      const paths = settings?.paths;
      return result instanceof Promise ? result.then((done) => report(done, paths)) : report(result, paths);
    },
    jsonSchema: { input: exporter('input'), output: exporter('output') },
  };
  // Conform hands `constraintsOf` whatever it validates with, which may be nothing but these.
  return Object.assign(props, { [DESCRIPTION]: description });
}
