import { DefinitionError, asPublic, demand, show } from '../../core/src/index.ts';
import { limitsOf, partsOf, toBoolean, type Input, type ParseOptions, type Typed } from '../../schema/src/index.ts';
import { configOfForm, describedForm } from './described-form.ts';
import { asTextInput, canShowText, controlAttributes, valueTypesOf, withReactNames } from './fields/controls.ts';
import { dependentsIn } from './fields/dependents.ts';
import type { FieldAttributes, FieldOption, FieldProps, FormField, FormFields } from './fields/field-types.ts';
import { fieldWords, type FieldWords } from './fields/field-words.ts';
import type { Attributes } from './fields/limits.ts';
import { pickedPlace, picksByText } from './names/branches.ts';
import { layoutOf } from './names/layout.ts';
import { choicesOf, readText, type LeafType } from './names/leaf-types.ts';
import { MAX_NAME_PARTS, keyPlace, placeNamed, rootPlace, type Place } from './names/places.ts';
import { readState, rowPlaces, type ReadState } from './state/read-state.ts';
import type { FormState } from './state/state.ts';

function optionsOf(types: readonly LeafType[], texts: readonly string[], words: FieldWords): FieldOption[] {
  if (!types.every(({ leaf }) => choicesOf(leaf))) return [];
  const chosen = new Set(types.flatMap((type) => texts.map((text) => readText(text, type, {}))));
  return [...new Set(types.flatMap(({ leaf }) => choicesOf(leaf)!))].map((member) => ({
    value: String((member as string | null) ?? ''),
    label: words.labelOfChoice(member),
    selected: chosen.has(member),
  }));
}

/** A control with the text that it shows. */
function withText(control: Attributes, text: string | undefined): Attributes {
  if (control.type === 'hidden') return { ...control, value: '' };
  if (control.type === 'checkbox') return toBoolean(text) === true ? { ...control, checked: true } : control;
  if (text === undefined || control.type === 'file') return control;
  return { ...(canShowText(control, text) ? control : asTextInput(control)), value: text };
}

/** `place` has the types of every branch, and `inBranch` those of the picked ones. */
function fieldAt(place: Place, inBranch: Place, state: ReadState): Omit<FormField, 'dependents'> {
  const { name, types: picked } = inBranch;
  const { types, multiple } = valueTypesOf(picked);
  const control = controlAttributes(place, picked, state);
  const words = fieldWords(place, picked, state.locale);
  const held = state.heldAt(place);
  const members = multiple ? rowPlaces(inBranch, state).map((row) => state.heldAt(row)) : [];
  const texts = (multiple ? members : [held]).flatMap(({ text }) => text ?? []);
  const choices = optionsOf(types, texts, words);
  const options = types.some(({ leaf }) => leaf.name === 'checkbox') ? [] : choices;
  const selected = options.filter((option) => option.selected).map(({ value }) => value);

  // The members of a multi-select or of an upload have no fields of their own to show their messages.
  const speakers = options.length > 0 || control.type === 'file' ? [held, ...members] : [held];
  const messages = (kind: 'errors' | 'hints' | 'warnings'): string[] => [
    ...new Set(speakers.flatMap((each) => each[kind])),
  ];
  const [errors, hints, warnings] = [messages('errors'), messages('hints'), messages('warnings')];

  const { label, description } = words;
  // White space would split an id in `aria-describedby`.
  const id = name.replace(/[\s%]/g, encodeURIComponent);
  const describedBy = [
    ...(description === undefined ? [] : [`${id}-description`]),
    ...(errors.length + hints.length + warnings.length === 0 ? [] : [`${id}-messages`]),
  ];
  const attributes: Attributes = {
    name,
    id,
    ...withText(control, multiple ? undefined : (selected[0] ?? held.text)),
    ...(errors.length > 0 && { 'aria-invalid': 'true' }),
    ...(describedBy.length > 0 && { 'aria-describedby': describedBy.join(' ') }),
  };
  const values = multiple && control.type !== 'file' && { defaultValue: options.length > 0 ? selected : texts };
  // React keeps a box's earlier default unless it is given another, and would tick it again when it resets the form.
  const unticked = control.type === 'checkbox' && { defaultChecked: false };
  return {
    name,
    label,
    description,
    attributes: attributes as FieldAttributes,
    props: { ...unticked, ...withReactNames(attributes), ...values } as FieldProps,
    options,
    errors,
    hints,
    warnings,
  };
}

function demandPlace(root: Place, name: unknown): Place {
  demand(typeof name === 'string', `A field's name is a text such as 'lines.0.qty', not ${show(name)}.`);
  const place = placeNamed(root, name);
  if (place) return place;
  const parts = name.split('.', MAX_NAME_PARTS);
  const known = parts.map((_, count) => placeNamed(root, parts.slice(0, count).join('.'))).findLast(Boolean)!;
  const { keys, isList } = layoutOf(known);
  const names = [...[...keys.values()].map((key) => keyPlace(known, key).name), ...(isList ? [`${known.name}.0`] : [])];
  throw new DefinitionError(`The form has no field "${name}". Use one of: ${names.join(', ') || known.name}.`);
}

/**
 * The fields of a form, for a template: their attributes, labels, options and messages. The state is one from
 * `formState` or `editState`, or `{ locale }` for an empty form. It may come from a client: a wrong one gives empty fields.
 */
export function fieldsOf<C extends Typed>(contract: C, state?: FormState | ParseOptions | null): FormFields<Input<C>> {
  const description = describedForm(contract, 'fieldsOf');
  demand(!partsOf(state), 'fieldsOf() takes a state, not a result. Write fieldsOf(SignUp, formState(result)).');
  const root = rootPlace(description);
  const limits = limitsOf(configOfForm(description));
  const read = readState(root, state, limits);
  const dependentsOf = dependentsIn(read);
  const picksAt = picksByText((place) => read.heldAt(place).text, read);
  return asPublic<FormFields<Input<C>>>({
    field(name: unknown): FormField {
      const place = demandPlace(root, name);
      let dependents: string[] | undefined;
      return {
        ...fieldAt(place, pickedPlace(place, picksAt), read),
        // Under `all()` each row lists every other, so this is worked out only for a page that asks.
        get dependents() {
          return (dependents ??= dependentsOf(place));
        },
      };
    },
    rows(name: unknown): string[] {
      const place = demandPlace(root, name);
      const { isList, entries } = layoutOf(place);
      demand(isList || entries.length > 0, `"${place.name}" is no list or record, so it has no rows. Use field().`);
      return rowPlaces(pickedPlace(place, picksAt), read)
        .slice(0, limits.maxFields)
        .map((row) => row.name);
    },
  });
}
