import { isTimeZone } from '../../../regional/src/index.ts';
import { conventionsOf, type Config, type ParseOptions } from '../../../schema/src/index.ts';

/** Messages by field name. Those of the whole form are under `''`. */
export type MessagesByName = Record<string, string[]>;

/** A form as plain JSON: what stands in its fields, and their messages. Names are dotted, as in `lines.2.qty`. */
export interface FormState {
  /** The reader's language tag. */
  readonly locale: string;
  /** The reader's time zone, if the call named one. */
  readonly timeZone?: string;
  /** The text of each field, or the texts of a multi-select. */
  readonly fields: Record<string, string | string[]>;
  readonly errors: MessagesByName;
  readonly hints: MessagesByName;
  readonly warnings: MessagesByName;
}

/** The part of a state that says who reads it. */
export function readerOf(config: Config, options: ParseOptions): Pick<FormState, 'locale' | 'timeZone'> {
  const { timeZone } = options;
  return { locale: conventionsOf(config, options).locale, ...(timeZone && isTimeZone(timeZone) && { timeZone }) };
}
