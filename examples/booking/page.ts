// Runs the contract in the page, and asks the server only about a booking that passes here.
import type { Problem } from 'proviso/web';
import { Booking } from './contract.ts';
import { addGuest, find, form, language, numberGuests, say, showNotes, translate, type Note } from './view.ts';

const contract = new Booking();
/** Nothing is marked as wrong before the first attempt to book. */
let attempted = false;
let booking = false;
let checking = new AbortController();

async function ask(url: string, signal: AbortSignal | null): Promise<{ notes: Note[]; values?: string }> {
  const body = new FormData(form);
  const result = await contract.callAsync(body, { locale: language.value });
  if (result.failure) {
    return { notes: Array.from(result.messages(), ({ path, text, hint }) => ({ name: path.join('.'), text, hint })) };
  }
  try {
    const response = await fetch(url, { method: 'POST', body, signal, headers: { 'Accept-Language': language.value } });
    if (response.ok) return { notes: [], values: await response.text() };
    const { errors }: Problem = await response.json();
    return {
      notes: errors.map(({ pointer, detail }) => ({ name: pointer.slice(2).replaceAll('/', '.'), text: detail })),
    };
  } catch {
    return { notes: [{ name: '', text: say('offline') }] };
  }
}

async function recheck(): Promise<void> {
  if (!attempted || booking) return;
  // On the server, this aborts the rules of the check before.
  checking.abort();
  const { signal } = (checking = new AbortController());
  const { notes } = await ask('/check', signal);
  if (!signal.aborted) showNotes(notes);
}

async function book(): Promise<void> {
  if (booking) return;
  attempted = booking = true;
  checking.abort();
  const { notes, values } = await ask('/bookings', null);
  booking = false;
  showNotes(notes);
  find('#booked').hidden = !values;
  if (values) find('#booked pre').textContent = JSON.stringify(JSON.parse(values), null, 2);
  (form.querySelector<HTMLElement>('[aria-invalid]') ?? find(values ? '#booked' : '#summary')).focus();
}

form.addEventListener('submit', (event) => {
  event.preventDefault();
  void book();
});
form.addEventListener('input', () => void recheck());
language.addEventListener('change', () => {
  translate();
  void recheck();
});
find('#add').addEventListener('click', () => {
  find('input', addGuest()).focus();
  void recheck();
});
find('#rows').addEventListener('click', ({ target }) => {
  if (!(target instanceof HTMLButtonElement)) return;
  target.closest('.guest')!.remove();
  numberGuests();
  find('#add').focus();
  void recheck();
});

addGuest();
