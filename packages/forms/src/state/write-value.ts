// Writes a value as the text that its field shows, and that the contract reads as that value again.
import { NONE, isDateObject, isPlain } from '../../../core/src/index.ts';
import { dayIn, readDateTime, toWallClock, writeNumber } from '../../../regional/src/index.ts';
import { NUMBER, conventionsOf, type ParseOptions, type TypesAtPath } from '../../../schema/src/index.ts';
import { leafTypesOf, type LeafType } from '../names/leaf-types.ts';

/** The zone in which a field's date and time is read. Only form mode knows the reader's. */
export function zoneOfField({ settings }: LeafType, reader: ParseOptions): string | undefined {
  return settings.mode === 'form' ? conventionsOf(settings, reader).timeZone : 'UTC';
}

/** What `<input type=datetime-local>` shows for a moment, unless that text would be read as another one. */
export function clockTextOf(moment: Date, timeZone: string | undefined): string | undefined {
  const text = timeZone && toWallClock(moment, timeZone);
  const readings = text ? readDateTime(text, { locale: 'en', timeZone }) : NONE;
  return readings.length === 1 && readings[0]!.valueOf() === +moment ? text : undefined;
}

/** What `<input type=date>` shows for a day. Beyond the year 9999, only the whole ISO form is read again. */
function dayTextOf(day: Date): string {
  return day.toISOString().replace(/^(\d{4}-\d\d-\d\d)T.*/, '$1');
}

/** What `<input type=time>` shows for a time of day. */
export function timeTextOf(time: string): string {
  return time.replace(/^(\d\d:\d\d):00$/, '$1');
}

function writeDateValue(date: Date, type: LeafType, reader: ParseOptions): string {
  if (Number.isNaN(+date)) return '';
  const zone = zoneOfField(type, reader);
  if (type.leaf.name === 'dateTime') return clockTextOf(date, zone) ?? date.toISOString();
  if (type.leaf.name !== 'date') return date.toISOString();
  // Date pickers, and some database drivers, give a day as its midnight in the local zone.
  return dayTextOf(type.leaf.is(date) ? date : (dayIn(date, zone ?? 'UTC')?.day ?? date));
}

function writeFraction(digits: string, { settings }: LeafType, reader: ParseOptions): string {
  if (settings.mode === 'form') return writeNumber(digits, conventionsOf(settings, reader), false);
  return digits.replace('.', settings.decimalMark ?? '.');
}

/** A value as JSON or a database may hold it, such as `'12.50'` for a decimal, as a value of the type. */
function fromStored(value: unknown, { leaf, settings }: LeafType): unknown {
  const converted = leaf.coercion?.('json', settings)?.(value, { options: undefined });
  return leaf.is(converted) ? converted : value;
}

/** The text of a value. Undefined for one that has none, such as a plain object. */
export function writeValue(given: unknown, types: TypesAtPath, reader: ParseOptions): string | undefined {
  if (given === null || Number.isNaN(given)) return '';
  const all = leafTypesOf(types);
  const fits = (each: LeafType): boolean => !each.leaf.custom && each.leaf.is(given);
  const type = all.find(fits) ?? all.find(({ leaf }) => leaf.name !== 'null');
  if (!type) return undefined;
  const value = fits(type) || type.leaf.custom ? given : fromStored(given, type);
  if (isDateObject(value)) return writeDateValue(value, type, reader);

  const isPrintable =
    typeof value === 'object'
      ? !Array.isArray(value) && !isPlain(value) && String(value as URL) !== Object.prototype.toString.call(value)
      : ['string', 'number', 'bigint', 'boolean'].includes(typeof value);
  if (!isPrintable) return undefined;
  const text = String(value);
  const { name } = type.leaf;
  if (name === 'checkbox' && value === true) return 'on';
  if (name === 'time') return timeTextOf(text);
  return (name === 'number' || name === 'decimal') && NUMBER.test(text) ? writeFraction(text, type, reader) : text;
}
