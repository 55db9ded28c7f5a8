// Standard Schema 1.1 and Standard JSON Schema, stated here so that users need no further package.
import type { Path } from '../../../core/src/index.ts';
import type { Mode } from '../model/config.ts';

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

/** A Standard Schema with its locale and context bound. */
export interface Standard<In, Out> {
  readonly '~standard': StandardProps<In, Out>;
}

/**
 * The input type that other libraries see. Form libraries need it to be assignable both to and from a form's values.
 * A params schema takes each value as text or as itself, and only `any` is assignable both ways for all such forms.
 */
export type StandardInput<In, M extends Mode | undefined = undefined> = M extends 'params'
  ? Loose
  : unknown extends In
    ? Loose
    : TextOrItself<In>;

/** The same goes for the type of one field, such as `t.params.integer`. */
type TextOrItself<In> = string extends In ? ([In] extends [string | null | undefined] ? In : Loose) : In;

// oxlint-disable-next-line typescript/no-explicit-any
type Loose = any;
