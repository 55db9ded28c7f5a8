// How these tests reach the readers. Each gives the value as text, or else 'refused' or the code of the error.
import * as regional from '../../packages/regional/src/index.ts';

function outcome(readings, show) {
  if (typeof readings === 'string') return readings;
  return readings.length === 1 ? show(readings[0]) : readings.length > 1 ? 'ambiguous' : 'refused';
}

import { Big } from 'big.js';
export const read = {
  number: (text, how) => outcome(regional.readNumber(text, how, false), (value) => String(Number(value))),
  decimal: (text, how) => outcome(regional.readNumber(text, how, false), (value) => new Big(value).toFixed()),
  integer: (text, how) => outcome(regional.readNumber(text, how, true), (value) => String(BigInt(value))),
  date: (text, how) => outcome(regional.readDate(text, how), (day) => day.toISOString().slice(0, 10)),
  time: (text, how) => outcome(regional.readTime(text, how), String),
  dateTime: (text, how) => outcome(regional.readDateTime(text, how), (moment) => moment.toISOString()),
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
