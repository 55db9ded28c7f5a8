// How these tests reach the readers. Each gives the value as text, or else 'refused' or the code of the error.
import { Schema, required, t } from 'proviso';

const OWN_CODES = ['ambiguous', 'skippedTime', 'unknownTimeZone'];

function reader(type, show) {
  const forms = new Map();
  return (text, { locale, timeZone, ...settings }) => {
    const name = JSON.stringify(settings);
    if (!forms.has(name)) forms.set(name, Schema.form({ v: required.value(type) }, { timeZone: 'UTC', ...settings }));
    const result = forms.get(name).call({ v: text }, { locale, timeZone });
    if (result.success) return show(result.values.v);
    const [{ code }] = result.errors();
    return OWN_CODES.includes(code) ? code : 'refused';
  };
}

export const read = {
  number: reader(t.number, String),
  decimal: reader(t.decimal, (value) => value.toFixed()),
  integer: reader(t.bigint, String),
  date: reader(t.date, (day) => day.toISOString().slice(0, 10)),
  time: reader(t.time, String),
  dateTime: reader(t.dateTime, (moment) => moment.toISOString()),
};

// These have no public name: users meet them in messages and in the attributes of fields.
export {
  dayIn,
  toWallClock,
  writeBytes,
  writeDate,
  writeDateTime,
  writeNumber,
  writeTime,
} from '../../packages/regional/src/index.ts';
