import type { Fields } from '../../../core/src/index.ts';
import { jsonSchemaOf, type JsonSchemaOptions } from '../export/json-schema.ts';
import type { Description } from '../model/description.ts';
import type { Outcome } from '../results/result.ts';
import type { StandardProps, StandardResult } from '../typing/standard.ts';

/** Implements Standard Schema and Standard JSON Schema. `call` returns a promise only if a rule did. */
export function standardOf(
  description: Description,
  call: (input: unknown, options: Fields) => Outcome | Promise<Outcome>,
  bound: { readonly locale?: string | undefined } = {},
): StandardProps<unknown, unknown> {
  // Issues hold nothing but text and path, because some consumers send them to the client whole.
  const report = (result: Outcome): StandardResult<unknown> =>
    result.success
      ? { value: result.values }
      : { issues: Array.from(result.errors(), ({ text, path }) => ({ message: text, path })) };

  const exporter: (io: 'input' | 'output') => StandardProps<unknown, unknown>['jsonSchema']['input'] =
    (io) => (options) =>
      jsonSchemaOf(description, {
        locale: bound.locale,
        ...options?.libraryOptions,
        target: options?.target,
        io,
      } as JsonSchemaOptions);

  return {
    version: 1,
    vendor: 'proviso',
    validate(input, options) {
      const result = call(input, { ...bound, ...options?.libraryOptions });
      return result instanceof Promise ? result.then(report) : report(result);
    },
    jsonSchema: { input: exporter('input'), output: exporter('output') },
  };
}
