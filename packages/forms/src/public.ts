// What `proviso/forms` exports.
export { constraintsOf, type FieldConstraints } from './constraints-of.ts';
export { editState, type StoredValues } from './edit-state.ts';
export type {
  FieldAttributes,
  FieldName,
  FieldOption,
  FieldProps,
  FormField,
  FormFields,
} from './fields/field-types.ts';
export { fieldsOf } from './fields-of.ts';
export { formState, type FormStateOptions } from './form-state.ts';
export type { FormState } from './state/state.ts';
export { live, type LiveOptions } from './live/live.ts';
