// The one statement of what a booking is. The server and the page both run it.
import { Contract, Messages, optional, required, t } from 'proviso';
import de from 'proviso/locales/de';
import es from 'proviso/locales/es';
import { catalogs } from './texts.ts';

const BEDS = { garden: 2, family: 4, tower: 2 };
const Room = t.enum('garden', 'family', 'tower');

/** What only the server knows. */
export interface Rooms {
  isFree(room: keyof typeof BEDS, signal?: AbortSignal): Promise<boolean>;
}

const AppContract = Contract.configure({ messages: new Messages({ locales: [{ de, es }, catalogs] }) });

export class Booking extends AppContract.params({
  arrival: required.filled(t.date),
  departure: required.filled(t.date),
  room: required.filled(Room),
  guests: required.value(
    t.array({
      name: required.filled(t.string, { maxSize: 60 }),
      age: required.filled(t.integer, { gteq: 0, lt: 120 }),
    }),
    { minSize: 1 },
  ),
  email: required.filled(t.string, { email: true }),
  address: required.object({
    street: required.filled(t.string),
    postcode: required.filled(t.string, { size: [4, 10] }),
    city: required.filled(t.string),
  }),
  terms: required.value(t.boolean),
}).options({ rooms: optional.value(t.custom<Rooms>()) }) {
  static {
    this.rule(['departure', 'arrival'], ({ value, values, key }) => {
      if (value <= values.arrival) key.failure({ code: 'afterArrival' });
    });
    this.rule(['guests', 'room'], ({ value, values, key, base }) => {
      const beds = BEDS[values.room];
      if (value.length > beds) key.failure({ code: 'tooManyGuests', tokens: { beds } });
      if (value.every(({ age }) => age < 18)) base.failure({ code: 'noAdult' });
    });
    this.rule('terms').validate('acceptance');
    // The page has no `rooms`, and leaves this rule to the server.
    this.rule('room', async ({ value, key, options, signal }) => {
      if (options.rooms && !(await options.rooms.isFree(value, signal))) key.failure({ code: 'bookedOut' });
    });
  }
}
