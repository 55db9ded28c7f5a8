// What a browser does with the fields of a form, as the HTML standard describes it. test/browser holds it against Chromium.

const DAY = '(?!0000)\\d{4,}-\\d\\d-\\d\\d';
const TIME = '\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,3})?)?';
const SPELLINGS = { number: '-?\\d+(?:\\.\\d+)?', date: DAY, time: TIME, 'datetime-local': `${DAY}T${TIME}` };
const NUMBER_OF = {
  number: Number,
  date: Date.parse,
  time: (text) => Date.parse(`1970-01-01T${text}Z`),
  'datetime-local': (text) => Date.parse(`${text}Z`),
};

/** The texts that a field sends. A control empties a value that is not in its own spelling. */
function textsOf({ attributes, options, props }) {
  const { type, value = '', checked, multiple } = attributes;
  if (type === 'checkbox') return checked ? ['on'] : [];
  if (options.length > 0) {
    const selected = options.filter((option) => option.selected).map((option) => option.value);
    return multiple ? selected : [selected[0] ?? ''];
  }
  if (multiple) return props.defaultValue ?? [];
  if (SPELLINGS[type]) return [new RegExp(`^(?:${SPELLINGS[type]})$`).test(value) ? value : ''];
  // A text with line breaks is in a `<textarea>`.
  return [value.replace(/\r?\n/g, '\r\n')];
}

/** The attributes that would stop a user who has typed a field's value. */
export function refusals(field) {
  const { type, required, min, max, step, minlength, maxlength } = field.attributes;
  const [text = ''] = textsOf(field);
  if (text === '') return required ? ['required'] : [];
  const number = NUMBER_OF[type] ?? (() => NaN);
  const { length } = text.replaceAll('\r\n', '\n');
  const stride = (step ?? (type === 'number' ? 1 : 60)) * (type === 'number' ? 1 : 1000);
  const refused = {
    min: min !== undefined && number(text) < number(min),
    max: max !== undefined && number(text) > number(max),
    step: (number(text) - (min === undefined ? 0 : number(min))) % stride ? type !== 'date' : false,
    minlength: length < minlength,
    // That a browser counts an emoji as two is a documented exception.
    maxlength: Array.from(text.replaceAll('\r\n', '\n')).length > maxlength,
  };
  return Object.keys(refused).filter((name) => refused[name]);
}

/** The body that a form with these fields sends. */
export const submit = (fields) =>
  new URLSearchParams(fields.flatMap((field) => textsOf(field).map((text) => [field.attributes.name, text])));

/** The body that holds the fields of a state as they are. */
export const bodyOf = ({ fields }) =>
  new URLSearchParams(Object.entries(fields).flatMap(([name, texts]) => [texts].flat().map((text) => [name, text])));
