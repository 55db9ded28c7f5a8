// Adds and removes guests on the server, so that the buttons work without JavaScript.
import { fieldsOf, type FormState } from 'proviso/forms';
import { Booking } from './contract.ts';

/** What was sent, without the fields of one row such as `guests.1`. The other rows keep their indexes. */
export const withoutRow = (sent: URLSearchParams, row: string): URLSearchParams =>
  new URLSearchParams([...sent].filter(([name]) => !name.startsWith(`${row}.`)));

/** A state with one more guest, and the name of that guest's first field. */
export function withNewGuest(state: FormState): { state: FormState; focus: string } {
  const last = fieldsOf(Booking, state).rows('guests').at(-1);
  const focus = `guests.${last ? Number(last.split('.')[1]) + 1 : 0}.name`;
  const { guests: _answered, ...errors } = state.errors;
  return { state: { ...state, errors, fields: { ...state.fields, [focus]: '' } }, focus };
}

/** A state for a reader who has not finished: it has no messages about fields that are still blank. */
export function unfinished(state: FormState): FormState {
  const keep = (byName: FormState['errors']): FormState['errors'] =>
    Object.fromEntries(Object.entries(byName).filter(([name]) => name === 'guests' || state.fields[name]));
  return { ...state, errors: keep(state.errors), hints: keep(state.hints) };
}
