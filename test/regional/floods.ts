// Sends one kind of flood twice, and prints what the second one left on the heap. Run with a capped heap.
import assert from 'node:assert';
import { Messages, Schema, required, t } from 'proviso';
import de from 'proviso/locales/de';
import { read } from './access.ts';

const letters = (index, length) =>
  Array.from({ length }, (_, place) => String.fromCharCode(97 + (Math.floor(index / 26 ** place) % 26))).join('');

const bounded = Schema.form(
  {
    price: required.value(t.number, { gteq: 1234.5 }),
    at: required.value(t.dateTime, { gteq: new Date('2030-01-01') }),
  },
  { messages: new Messages({ locales: { de } }), timeZone: 'UTC' },
);

const floods = {
  readers(start) {
    for (let index = start; index < start + 3000; index++) {
      const timeZone = index % 2 ? `Mars/${letters(index, 50)}` : 'Asia/Tokyo';
      const result = bounded.call(
        { price: 'x', at: '2024-07-01T09:30Z' },
        { locale: `de-${letters(index, 8)}`, timeZone },
      );
      assert.match([...result.errors()].map(({ text }) => text).join(), /1\.234,5.*2030/);
    }
  },
  megabytes() {
    for (const piece of ['1', '.111', ' ', '١', '\u200f', 'e', 'mar ', '1:', '-']) {
      const text = `1${piece.repeat(1_000_000 / piece.length)}x`;
      for (const kind of Object.keys(read))
        assert.equal(read[kind](text, { locale: 'de', timeZone: 'UTC' }), 'refused');
      assert.equal(read.dateTime('1 Jul 2024 9:30', { locale: text, timeZone: text }), 'unknownTimeZone');
    }
  },
  locales(start) {
    for (let index = start; index < start + 10_000; index++) {
      for (const locale of [`de-${letters(index, 4)}`, `de-u-nu-${letters(index, 5)}`, `de-x-${index}`]) {
        assert.equal(read.number('1,5', { locale }), '1.5');
      }
      if (index % 10 === 0) assert.equal(read.date('1.7.2024', { locale: `de-${letters(index, 5)}` }), '2024-07-01');
    }
  },
  zones(start) {
    for (let index = start; index < start + 10_000; index++) {
      const timeZone = 'america/los_angeles'.replace(/./g, (letter, at) =>
        (index >> at) & 1 ? letter.toUpperCase() : letter,
      );
      assert.equal(read.dateTime('2024-07-01T09:30', { locale: 'en', timeZone }), '2024-07-01T16:30:00.000Z');
      const unknown = `Mars/${letters(index, 50)}`;
      assert.equal(read.dateTime('2024-07-01T09:30', { locale: 'en', timeZone: unknown }), 'unknownTimeZone');
    }
  },
};

function heapAfter(start) {
  floods[process.argv[2]](start);
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

const first = heapAfter(0);
console.log(JSON.stringify({ keptBytes: heapAfter(10_000) - first }));
