// The form works without this script, which adds one thing: it checks each field when the reader leaves it.
// Text enters the page only through `textContent`, so no input is ever read as markup.
import { fieldsOf, formState, type FormField, type FormFields } from 'proviso/forms';
import { Booking, type Rooms } from './contract.ts';
import { notesOf } from './notes.ts';
import { languageFor } from './texts.ts';

const form = document.querySelector('form')!;
const { locale, texts } = languageFor(document.documentElement.lang);

const freeRooms = new Map<string, boolean>();
const rooms: Rooms = {
  async isFree(room) {
    try {
      if (!freeRooms.has(room)) freeRooms.set(room, (await (await fetch(`/rooms/${room}`)).json()).free);
    } catch {
      // The server checks the room again when the form is sent.
    }
    return freeRooms.get(room) ?? true;
  },
};
const contract = new Booking({ rooms });

const listOf = (name: string): HTMLElement => document.getElementById(`${name}-messages`)!;
const create = (tag: string, className: string, textContent = ''): HTMLElement =>
  Object.assign(document.createElement(tag), { className, textContent });

/** Shows a field's messages as the server would have. */
function show(field: FormField): void {
  const items = notesOf(field).map(({ kind, text }) => {
    const item = create('li', kind);
    item.append(create('span', 'unseen', `${texts[kind]} `), create('span', 'text', text));
    return item;
  });
  const list = listOf(field.name);
  const textOf = (all: Iterable<Element>): string => Array.from(all, (item) => item.textContent).join();
  // A screen reader would read the same messages out again.
  if (textOf(items) !== textOf(list.children)) list.replaceChildren(...items);

  const control = document.getElementById(field.attributes.id)!;
  if (control instanceof HTMLFieldSetElement) return;
  for (const name of ['aria-invalid', 'aria-describedby'] as const) {
    const value = field.attributes[name];
    if (value) control.setAttribute(name, value);
    else control.removeAttribute(name);
  }
}

/** Settles when no click is under way. A message that appeared sooner would move a button from under the pointer. */
let released: Promise<unknown> = Promise.resolve();
addEventListener('pointerdown', ({ target }) => {
  // The list of a select swallows the release.
  if (target instanceof HTMLSelectElement) return;
  released = new Promise((resolve) => {
    for (const type of ['pointerup', 'pointercancel'])
      addEventListener(type, () => setTimeout(resolve), { once: true });
  });
});

/** The fields whose messages are out of date. */
const waiting = new Set<string>();
let checks = 0;

async function check(name: string): Promise<void> {
  waiting.add(name);
  const thisCheck = ++checks;
  const sent = new FormData(form);
  const result = await contract.callAsync(sent, { locale });
  await released;
  if (thisCheck !== checks) return;

  // Names from the DOM are plain strings, so this takes any name.
  const { field }: FormFields = fieldsOf(Booking, formState(result));
  for (const each of waiting) {
    show(field(each));
    // A blank field that the reader has not reached yet is not marked.
    for (const other of field(each).dependents) if (sent.get(other) !== '') show(field(other));
  }
  waiting.clear();
  if (result.success) document.getElementById('summary')?.remove();
}

const isControl = (target: unknown): target is HTMLInputElement | HTMLSelectElement =>
  target instanceof HTMLInputElement || target instanceof HTMLSelectElement;

form.addEventListener('focusout', ({ target }) => {
  if (isControl(target)) void check(target.name);
});
// A message goes away as soon as the field is put right.
form.addEventListener('input', ({ target }) => {
  if (isControl(target) && listOf(target.name).childElementCount > 0) void check(target.name);
});
