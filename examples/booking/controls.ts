// The markup of one field. `html` escapes every value that is put into it.
import { html } from 'hono/html';
import type { FormField } from 'proviso/forms';
import { notesOf } from './notes.ts';
import type { Language } from './texts.ts';

export type Markup = ReturnType<typeof html>;

/** Attributes by name. One that is false or undefined is left out. */
export type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

export const spread = (attributes: Attributes): Markup[] =>
  Object.entries(attributes)
    .filter(([, value]) => value !== false && value !== undefined)
    .map(([name, value]) => html` ${name}="${value === true ? '' : value}"`);

/** The list of a field's messages. It is there even when empty, so that a screen reader notices what the page adds. */
export function notes(field: FormField, { texts }: Language): Markup {
  const items = notesOf(field).map(
    ({ kind, text }) =>
      html`<li class="${kind}"><span class="unseen">${texts[kind]} </span><span class="text">${text}</span></li>`,
  );
  return html`<ul class="notes" id="${field.attributes.id}-messages" aria-live="polite">
    ${items}
  </ul>`;
}

function control({ attributes, options }: FormField, extra: Attributes, { texts }: Language): Markup {
  if (options.length === 0) return html`<input ${spread({ ...attributes, ...extra })} />`;
  return html`<select ${spread({ ...attributes, ...extra, value: undefined })}>
    <option value="">${texts.choose}</option>
    ${options.map(({ value, label, selected }) => html`<option ${spread({ value, selected })}>${label}</option>`)}
  </select>`;
}

/** A field with its label, its description and its messages. */
export function labelled(field: FormField, extra: Attributes, language: Language): Markup {
  const { id, type } = field.attributes;
  return html`<div class="field ${type === 'checkbox' ? 'check' : ''}">
    <label for="${id}">${field.label}</label>
    ${control(field, extra, language)}
    ${field.description && html`<p class="description" id="${id}-description">${field.description}</p>`}
    ${notes(field, language)}
  </div>`;
}
