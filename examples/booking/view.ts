// Everything that touches the page. Text enters it only through `textContent`, so no input is ever read as markup.
import { pageTexts } from './texts.ts';

/** An error or a hint for the field of this name. The form as a whole has the name `''`. */
export interface Note {
  name: string;
  text: string;
  hint?: boolean;
}

export const find = <T extends HTMLElement>(selector: string, root: ParentNode = document): T =>
  root.querySelector<T>(selector)!;
const all = <T extends HTMLElement>(selector: string, root: ParentNode = document): T[] => [
  ...root.querySelectorAll<T>(selector),
];
const create = (tag: string, className: string, textContent = ''): HTMLElement =>
  Object.assign(document.createElement(tag), { className, textContent });

export const form = find<HTMLFormElement>('form');
export const language = find<HTMLSelectElement>('#language');
export const say = (name: string): string => pageTexts[language.value]![name]!;

/** Puts the page into the chosen language. */
export function translate(): void {
  document.documentElement.lang = language.value;
  for (const element of all('[data-text]')) element.textContent = say(element.dataset.text!);
  all('.guest').forEach((row, index) => (row.ariaLabel = `${say('guest')} ${index + 1}`));
}

/** Names each row's fields by its position, which is what the path of an error holds. */
export function numberGuests(): void {
  all('.guest').forEach((row, index) => {
    for (const input of all<HTMLInputElement>('input', row)) {
      input.name = input.id = `guests.${index}.${input.dataset.key}`;
      find<HTMLLabelElement>('label', input.parentElement!).htmlFor = input.id;
    }
  });
  translate();
}

/** Adds a row for one more guest. */
export function addGuest(): HTMLElement {
  const row = document.importNode(find('.guest', find<HTMLTemplateElement>('template').content), true);
  find('#rows').append(row);
  numberGuests();
  return row;
}

/** Shows each note beside its field, and ties the two together for screen readers. */
export function showNotes(notes: readonly Note[]): void {
  for (const list of all('.notes')) list.remove();
  for (const field of all('[aria-describedby]', form)) {
    field.removeAttribute('aria-describedby');
    field.removeAttribute('aria-invalid');
  }
  const summary = find('#summary');
  summary.hidden = notes.length === 0;

  for (const { name, text, hint } of notes) {
    const field = document.getElementById(name);
    const home = field?.closest('.field, fieldset') ?? summary;
    const list = home.querySelector(':scope > .notes') ?? home.appendChild(create('ul', 'notes'));
    const kind = hint ? 'hint' : 'error';
    list
      .appendChild(create('li', kind))
      .append(create('span', 'unseen', `${say(kind)} `), create('span', 'text', text));
    if (!field) continue;
    list.id = `${name}-notes`;
    field.setAttribute('aria-describedby', list.id);
    if (field.matches('input, select')) field.ariaInvalid = 'true';
  }
}
