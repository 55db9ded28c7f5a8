// The one statement of what a booking is. The server and the page both run it.
import { Contract, plainMessages, required, t } from 'proviso';
import ar from 'proviso/locales/ar';
import de from 'proviso/locales/de';
import es from 'proviso/locales/es';
import { exceeds, notPast } from 'proviso/macros';
import { catalogs } from './texts.ts';

const BEDS = { garden: 2, family: 4, tower: 2 };

/** What only the server knows. The page asks the server. */
export interface Rooms {
  isFree(room: string): Promise<boolean>;
}

export const messages = plainMessages({ locales: [{ ar, de, es }, catalogs] });
const AppContract = Contract.configure({ messages }).macros({ exceeds, notPast });

export class Booking extends AppContract.form({
  arrival: required.value(t.date),
  departure: required.value(t.date),
  room: required.value(t.enum('garden', 'family', 'tower')),
  price: required.value(t.decimal, { gteq: 40, lteq: 10_000, multipleOf: 0.01 }),
  guests: required.value(
    t.array({
      name: required.value(t.string, { maxSize: 60 }),
      age: required.value(t.integer, { gteq: 0, lt: 120 }),
    }),
    { minSize: 1 },
  ),
  email: required.value(t.string.lowerCase(), { email: true }),
  address: required.object({
    street: required.value(t.string),
    postcode: required.value(t.string, { size: [4, 10] }),
    city: required.value(t.string),
  }),
  terms: required.value(t.checkbox, { eql: true }),
}).options({ rooms: required.value(t.custom<Rooms>()) }) {
  static {
    this.rule('arrival').validate('notPast');
    this.rule(['departure', 'arrival']).validate('exceeds');
    this.rule('room', async ({ value, key, options }) => {
      if (!(await options.rooms.isFree(value))) key.failure({ code: 'bookedOut' });
    });
    this.rule('price', ({ value, key }) => {
      if (value.gt(1000)) key.warning({ code: 'unusuallyHigh' });
    });
    this.rule(['guests', 'room'], ({ value, values, key }) => {
      const beds = BEDS[values.room];
      if (value.length > beds) key.failure({ code: 'tooManyGuests', tokens: { beds } });
    });
    this.rule('guests', ({ value, base }) => {
      if (value.every(({ age }) => age < 18)) base.failure({ code: 'noAdult' });
    });
  }
}
