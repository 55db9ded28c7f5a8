// One template for the empty form, the form after a failure, and the edit page.
import { html } from 'hono/html';
import { fieldsOf, type FormField, type FormState } from 'proviso/forms';
import { Booking } from './contract.ts';
import { labelled, notes, spread, type Attributes, type Markup } from './controls.ts';
import { languages, type Language } from './texts.ts';

/** What a page shows. */
export interface View {
  readonly language: Language;
  readonly state: FormState;
  /** Whether the form edits a stored booking. */
  readonly isStored: boolean;
  /** The price of the stay, once it has been saved. */
  readonly total?: string;
  /** Whether the booking has just been refused. */
  readonly failed?: boolean;
  /** The id of the element that gets the focus. */
  readonly focus?: string;
}

function form({ language, state, isStored, total, failed, focus }: View): Markup {
  const { texts } = language;
  const { field, rows } = fieldsOf(Booking, state);
  const show = (each: FormField, extra: Attributes = {}): Markup =>
    labelled(each, { ...extra, autofocus: each.name === focus }, language);

  const guests = rows('guests').map((row, index) => {
    const title = `${texts.guest} ${(index + 1).toLocaleString(language.locale)}`;
    return html`<div class="row guest" role="group" aria-label="${title}">
      ${show(field(`${row}.name`), { autocomplete: 'off' })} ${show(field(`${row}.age`))}
      <button class="minor" name="remove" value="${row}">${texts.remove}</button>
    </div>`;
  });
  const summary = html`<div id="summary" class="banner" role="alert" tabindex="-1" autofocus>
    <strong>${texts.failed}</strong>
    ${field('').errors.map((text) => html`<p class="text">${text}</p>`)}
  </div>`;
  const saved = html`<p id="saved" class="banner" role="status">${texts.saved} <strong>${total}</strong></p>`;

  // `novalidate` leaves the messages to the contract, in the page's language and not the browser's.
  return html`<form method="post" action="?lang=${language.locale}" novalidate>
    <!-- Enter presses a form's first button, which must not be the one that removes a guest. -->
    <button hidden></button>
    ${failed && summary} ${total && saved}
    <fieldset>
      <legend>${texts.stay}</legend>
      <div class="row">
        ${show(field('arrival'))} ${show(field('departure'))} ${show(field('room'))}
        ${show(field('price'), { autocomplete: 'off' })}
      </div>
    </fieldset>
    <fieldset id="guests" aria-describedby="guests-messages">
      <legend>${field('guests').label}</legend>
      ${guests}
      <button class="minor" id="add" name="add" ${spread({ autofocus: focus === 'add' })}>${texts.add}</button>
      ${notes(field('guests'), language)}
    </fieldset>
    <fieldset>
      <legend>${texts.contact}</legend>
      <div class="row">
        ${show(field('email'), { autocomplete: 'email', dir: 'ltr' })}
        ${show(field('address.street'), { autocomplete: 'address-line1' })}
        ${show(field('address.postcode'), { autocomplete: 'postal-code' })}
        ${show(field('address.city'), { autocomplete: 'address-level2' })}
      </div>
    </fieldset>
    <footer>${show(field('terms'))} <button>${isStored ? texts.save : texts.submit}</button></footer>
  </form>`;
}

/** The whole page. */
export function page(view: View): Markup {
  const { locale, direction, texts } = view.language;
  const title = view.isStored ? texts.editTitle : texts.title;
  const links = languages.map(
    (each) =>
      html`<a href="?lang=${each.locale}" lang="${each.locale}" aria-current="${String(each === view.language)}"
        >${each.name}</a
      >`,
  );
  return html`<!doctype html>
    <html lang="${locale}" dir="${direction}">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${view.failed && `${texts.error} `}${title}</title>
        <link rel="icon" href="/icon.svg" />
        <link rel="stylesheet" href="/style.css" />
        <script type="module" src="/page.js"></script>
      </head>
      <body>
        <main>
          <header>
            <h1>${title}</h1>
            <nav aria-label="${texts.language}">${links}</nav>
            <p>${texts.lead}</p>
          </header>
          ${form(view)}
        </main>
      </body>
    </html>`;
}
