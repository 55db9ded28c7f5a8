import type { Table } from './catalog.ts';

/** A place in a text where a token goes. */
export interface Placeholder {
  readonly name: string;
  /** Set where the text names an i18next format, as in `{{limit, currency(EUR)}}`. */
  readonly format?: (value: unknown) => unknown;
}

/** A text, split at its placeholders. */
export type Template = readonly (string | Placeholder)[];

/** One language of one catalog or i18next namespace. */
export interface Bundle {
  readonly tag: string;
  readonly tables: readonly Table[];
  parse(text: string): Template;
  plurals(): Intl.PluralRules;
}
