import { DefinitionError, demand, demandKnown, dotted, isObject, show } from '../../core/src/index.ts';
import { checkOptionsObject, type Opaque, type Output, type ParseOptions, type Typed } from '../../schema/src/index.ts';
import { configOfForm, describedForm } from './described-form.ts';
import { picksByValue } from './names/branches.ts';
import { rootPlace, type Place } from './names/places.ts';
import { flattenFields, type NestedData } from './state/flatten.ts';
import { readerOf, type FormState } from './state/state.ts';
import { writeValue } from './state/write-value.ts';

type ValueInAny<Cases, Name> = Cases extends unknown ? Cases[Name & keyof Cases] : never;

/**
 * Values as they may be stored: any key may be absent or null, and decimals and dates may be text.
 * A stored record need not tell the cases of a union apart.
 */
export type StoredValues<T, Cases = T> = unknown extends T
  ? unknown
  : T extends Date
    ? T | string
    : T extends Opaque | bigint
      ? T | string | number | { toFixed(): string }
      : T extends readonly unknown[]
        ? { readonly [Index in keyof T]: StoredValues<T[Index]> }
        : T extends object
          ? { readonly [Name in keyof T]?: StoredValues<ValueInAny<Cases, Name>> | null | undefined }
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

  const stored: NestedData = {
    picksAt: picksByValue(values, options),
    namesOf: ({ key, sources }) => [[key, sources[0]!]],
    isImplied: (value, place) => value === false && isPlainCheckbox(place),
    textOf: (value, { types }) => writeValue(value, types, options),
    onLost(path) {
      throw new DefinitionError(
        `editState: no field can hold the value at "${dotted(path)}". Pass it as its form would send it, or leave it out.`,
      );
    },
  };
  const fields = flattenFields(rootPlace(description), values, stored);
  return { ...readerOf(configOfForm(description), options), fields, errors: {}, hints: {}, warnings: {} };
}
