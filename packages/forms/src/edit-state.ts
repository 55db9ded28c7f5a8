import { DefinitionError, demand, demandKnown, dotted, isObject, show, type Fields } from '../../core/src/index.ts';
import { checkOptionsObject, type Opaque, type Output, type ParseOptions, type Typed } from '../../schema/src/index.ts';
import { pickedTypes, type ValueAtPlace } from './branches.ts';
import { configOfForm, describedForm, pathOfPlace, rootPlace, type Place } from './places.ts';
import { flattenFields, type NestedData } from './state/flatten.ts';
import { readerOf, type FormState } from './state/state.ts';
import { writeValue } from './state/write-value.ts';

/** Values as they may be stored: any key may be absent or null, and decimals and dates may be text. */
export type StoredValues<T> = unknown extends T
  ? unknown
  : T extends Date
    ? T | string
    : T extends Opaque | bigint
      ? T | string | number | { toFixed(): string }
      : T extends readonly unknown[]
        ? { readonly [Index in keyof T]: StoredValues<T[Index]> }
        : T extends object
          ? { readonly [Name in keyof T]?: StoredValues<T[Name]> | null | undefined }
          : T;

/** Whether a key is a box that is false when nothing is sent. */
function isPlainCheckbox({ kind, types }: Place): boolean {
  return kind === 'key' && types.every(({ description }) => description.default?.implied);
}

/** The state of a form that edits stored values. Submitted unchanged, its fields give those values again. */
export function editState<C extends Typed>(
  contract: C,
  values: NoInfer<StoredValues<Output<C>>>,
  options: ParseOptions = {},
): FormState {
  const description = describedForm(contract, 'editState');
  demand(isObject(values), `editState() takes the stored values as an object, not ${show(values)}.`);
  demandKnown(checkOptionsObject(options), ['locale', 'timeZone'], 'option of editState:');
  const storedAt: ValueAtPlace = (place) =>
    pathOfPlace(place).reduce<unknown>((value, step) => (value as Fields | undefined)?.[step], values);

  const stored: NestedData = {
    namesOf: ({ key, sources }) => [[key, sources[0]!]],
    textOf(value, place) {
      if (value === false && isPlainCheckbox(place)) return undefined;
      const text = writeValue(value, pickedTypes(place, storedAt), options);
      if (text !== undefined) return text;
      throw new DefinitionError(
        `editState: the value of "${dotted(pathOfPlace(place))}" cannot be written in a field. Pass the text that stands for it, or leave the key out.`,
      );
    },
  };
  const fields = flattenFields(rootPlace(description), values, stored);
  return { ...readerOf(configOfForm(description), options), fields, errors: {}, hints: {}, warnings: {} };
}
