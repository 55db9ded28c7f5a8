// The public types of `fieldsOf`.
import type { At, PathIn } from '../../../contract/src/index.ts';

/** The `type` of an `<input>`. */
export type InputType =
  | 'text'
  | 'email'
  | 'url'
  | 'tel'
  | 'password'
  | 'number'
  | 'date'
  | 'time'
  | 'datetime-local'
  | 'checkbox'
  | 'file'
  | 'hidden';

type InputMode = 'numeric' | 'decimal' | 'email' | 'url';

/** What HTML and React call by the same name. */
type CommonAttributes = {
  readonly name: string;
  readonly id: string;
  /** Absent for a choice, which may be a `<select>` or radio buttons. */
  readonly type?: InputType;
  readonly required?: true;
  readonly min?: string | number;
  readonly max?: string | number;
  readonly step?: number | 'any';
  readonly accept?: string;
  readonly multiple?: true;
  readonly 'aria-invalid'?: 'true';
  /** Names `<id>-description` if the field has a description, and `<id>-messages` if it has any message. */
  readonly 'aria-describedby'?: string;
};

/** The attributes of a field, by their HTML names. One that is off is absent. Values are not escaped. */
export type FieldAttributes = CommonAttributes & {
  readonly inputmode?: InputMode;
  readonly minlength?: number;
  readonly maxlength?: number;
  readonly autocomplete?: string;
  readonly autocapitalize?: string;
  readonly spellcheck?: 'false';
  readonly value?: string;
  readonly checked?: true;
};

/** The attributes of a field, as the props of an uncontrolled React element. */
export type FieldProps = CommonAttributes & {
  readonly inputMode?: InputMode;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly autoComplete?: string;
  readonly autoCapitalize?: string;
  readonly spellCheck?: 'false';
  readonly defaultValue?: string | string[];
  readonly defaultChecked?: boolean;
};

/** One member of an enum. */
export interface FieldOption {
  readonly value: string;
  readonly label: string;
  readonly selected: boolean;
}

/** All that a template needs to show one field. */
export interface FormField {
  /** The dotted input name. */
  readonly name: string;
  readonly label: string;
  readonly description: string | undefined;
  readonly attributes: FieldAttributes;
  readonly props: FieldProps;
  /** Empty unless the field is an enum, a `t.boolean`, or a list of them. */
  readonly options: FieldOption[];
  readonly errors: string[];
  readonly hints: string[];
  readonly warnings: string[];
  /** The names of the other fields whose rules name this one. */
  readonly dependents: string[];
}

/** `Name`, if the input `In` has such a field, or `''` for the whole form. Otherwise the names that could have been meant. */
export type FieldName<In, Name> = Exclude<PathIn<In, Name>, `${string}*${string}`> | (Name & '');

type RowName<Value, Name extends string> = Value extends readonly unknown[]
  ? `${Name}.${number}`
  : Value extends object
    ? `${Name}.${keyof Value & (string | number)}`
    : unknown extends Value
      ? string
      : never;

/** The fields of one form in one state. */
export interface FormFields<In = unknown> {
  /** The field with a dotted name, such as `lines.2.qty`. */
  readonly field: <Name extends string>(name: FieldName<In, Name>) => FormField;
  /** The names of a list's rows in the state, such as `lines.0` and `lines.2`, or those of a record's entries. */
  readonly rows: <Name extends string>(name: FieldName<In, Name>) => RowName<At<In, Name>, Name>[];
}
