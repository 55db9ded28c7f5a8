// Which control a field is, and its attributes apart from its name, its value and its messages.
import { own } from '../../../core/src/index.ts';
import { membersAt, type ParseOptions, type TypesAtPath } from '../../../schema/src/index.ts';
import { layoutOf } from '../names/layout.ts';
import { choicesOf, leafTypesOf, type LeafType } from '../names/leaf-types.ts';
import { memberPlace, type Place } from '../names/places.ts';
import { zoneOfField } from '../state/write-value.ts';
import { limitsOfField, type Attributes } from './limits.ts';
import { isRequiredField, mayBeRepaired } from './required.ts';

const TEXT_INPUT: Attributes = { type: 'text' };
const FRACTION_INPUT: Attributes = { type: 'text', inputmode: 'decimal' };

/** By the name of a type. Without `step`, a browser would refuse a time that has seconds. */
const INPUTS: Readonly<Record<string, Attributes>> = {
  password: { type: 'password' },
  checkbox: { type: 'checkbox' },
  file: { type: 'file' },
  integer: { type: 'number' },
  bigint: { type: 'text', inputmode: 'numeric' },
  number: FRACTION_INPUT,
  decimal: FRACTION_INPUT,
  date: { type: 'date' },
  time: { type: 'time', step: 'any' },
  dateTime: { type: 'datetime-local', step: 'any' },
};

/** The control of a text. A browser's own check is used only where it takes all that the predicate takes. */
function textInput({ description: { checks } }: LeafType): Attributes {
  const argumentOf = (name: string): unknown => checks.find((each) => each.name === name && !each.custom)?.argument;
  if (argumentOf('email'))
    return argumentOf('email') === true ? { type: 'email' } : { type: 'text', inputmode: 'email' };
  if (argumentOf('url')) return { type: 'url' };
  return argumentOf('uri') ? { type: 'text', inputmode: 'url' } : TEXT_INPUT;
}

/** The same control for any text, with only its keyboard left. */
export function asTextInput(attributes: Attributes): Attributes {
  const { type, min: _min, max: _max, step: _step, ...others } = attributes;
  if (type === 'email' || type === 'url') return { ...others, type: 'text', inputmode: type };
  if (type === 'number') return { ...others, type: 'text', inputmode: 'numeric' };
  return ['date', 'time', 'datetime-local'].includes(type as string) ? { ...others, type: 'text' } : attributes;
}

function attributesOfLeaf(type: LeafType, isRepaired: boolean, reader: ParseOptions | undefined): Attributes {
  const { leaf } = type;
  // A choice may be a `<select>`, which has no type, or radio buttons.
  if (choicesOf(leaf)) return {};
  const input = {
    ...(own(INPUTS, leaf.name) ?? (leaf.name === 'string' ? textInput(type) : TEXT_INPUT)),
    ...leaf.attributes,
  };
  if (isRepaired) return asTextInput(input);
  return { ...input, ...limitsOfField(type, reader && zoneOfField(type, reader)) };
}

/** What the fields of all the branches of a union have in common. */
function commonAttributes(all: readonly Attributes[]): Attributes {
  const [first = {}] = all;
  const common = Object.entries(first).filter(([name, value]) => all.every((each) => each[name] === value));
  const attributes = Object.fromEntries(common);
  if (all.every(({ type }) => type === first.type)) return attributes;
  return { type: all.some(({ type }) => type === 'password') ? 'password' : 'text' };
}

/** The types of a field's value, or of each value if it takes several. None for a group, or a list of groups. */
export function valueTypesOf(types: TypesAtPath): { readonly types: LeafType[]; readonly multiple: boolean } {
  const leavesIn = (some: TypesAtPath): LeafType[] => leafTypesOf(some).filter(({ leaf }) => leaf.name !== 'null');
  const single = leavesIn(types);
  const members = single.length > 0 || layoutOf({ types }).tupleSize > 0 ? [] : leavesIn(membersAt(types));
  return members.length > 0 ? { types: members, multiple: true } : { types: single, multiple: false };
}

/** The attributes of the field at a place, which has these types. Without a reader, no zone is known. */
export function controlAttributes(place: Place, picked: TypesAtPath, reader: ParseOptions | undefined): Attributes {
  const { types, multiple } = valueTypesOf(picked);
  // An empty hidden field makes a group or a row arrive, even if none of its own fields is sent.
  if (types.length === 0) return { type: 'hidden' };
  const isRepaired = mayBeRepaired((multiple && memberPlace(place, '0')) || place);
  const each = commonAttributes(types.map((type) => attributesOfLeaf(type, isRepaired, reader)));
  return {
    ...((!multiple || each.type === 'file') && each),
    ...(multiple && { multiple }),
    ...(isRequiredField(place) && { required: true }),
  };
}

const DAY_TEXT = /^(?!0000)\d{4}-\d\d-\d\d$/;
const isDayText = (text: string): boolean => DAY_TEXT.test(text) && new Date(text).toJSON()?.startsWith(text);
const isClockText = (text: string): boolean => /^(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,3})?)?$/.test(text);

/** Whether a control can show a text. A browser empties a date or a number that is not in its own spelling. */
export function canShowText({ type }: Attributes, text: string): boolean {
  if (text === '') return true;
  if (type === 'number') return /^-?\d{1,16}$/.test(text);
  if (type === 'date') return isDayText(text);
  if (type === 'time') return isClockText(text);
  return type !== 'datetime-local' || (isDayText(text.slice(0, 10)) && text[10] === 'T' && isClockText(text.slice(11)));
}

const REACT_NAMES: Readonly<Record<string, string>> = {
  inputmode: 'inputMode',
  minlength: 'minLength',
  maxlength: 'maxLength',
  autocomplete: 'autoComplete',
  autocapitalize: 'autoCapitalize',
  spellcheck: 'spellCheck',
  value: 'defaultValue',
  checked: 'defaultChecked',
};

/** Attributes under React's names, for an uncontrolled field. */
export function withReactNames(attributes: Attributes): Attributes {
  return Object.fromEntries(Object.entries(attributes).map(([name, value]) => [own(REACT_NAMES, name) ?? name, value]));
}
