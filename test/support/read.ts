import { Schema, required } from 'proviso';

const listed = (messages) => Array.from(messages, ({ path, code }) => `${path.join('.')}:${code}`);

/** A result's errors and hints as `path:code`, in order. */
export const errorsOf = (result) => listed(result.errors());
export const hintsOf = (result) => listed(result.hints());
export const textsOf = (result, options?) => Array.from(result.errors(options), ({ text }) => text);

/** Checks a value as the key `v` of a schema, which is what the compiled engine inlines. */
export const asKey = (mode, type, value, config?) =>
  Schema[mode]({ v: required.value(type) }, config).call({ v: value });
