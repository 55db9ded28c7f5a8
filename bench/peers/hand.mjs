// The limit: straight-line code for exactly these shapes. No cold: there is nothing to define.
import { EMAIL, SKU, confirmed, hasCompany, ordered, toBool } from '../shared.mjs';

const isObject = (v) => typeof v === 'object' && v !== null && !Array.isArray(v);
const filled = (v) => typeof v === 'string' && v !== '';
const sized = (v, min, max) => typeof v === 'string' && v.length >= min && v.length <= max;
const digits = (s, from, to) => {
  // -1 unless all of s[from..to) are digits
  let n = 0;
  for (let i = from; i < to; i++) {
    const d = s.charCodeAt(i) - 48;
    if (d < 0 || d > 9) return -1;
    n = n * 10 + d;
  }
  return n;
};
const toCount = (s) => {
  // negative unless a whole number >= 0
  const n = filled(s) ? +s : -1;
  return Number.isInteger(n) ? n : -1;
};
const TENS = Array.from({ length: 16 }, (_, i) => Number(`1e${i}`));
const toFloat = (s) => {
  // a short plain decimal is exactly integer / 10^k; anything else goes to the engine
  if (!filled(s)) return NaN;
  let n = 0,
    dot = -1;
  for (let i = 0; i < s.length; i++) {
    const d = s.charCodeAt(i) - 48;
    if (d === -2 && dot < 0 && i > 0) dot = i;
    else if (d < 0 || d > 9 || i > 14) return +s;
    else n = n * 10 + d;
  }
  return dot < 0 ? n : n / TENS[s.length - dot - 1];
};
const DAYS = [0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const toDate = (s) => {
  if (!sized(s, 10, 10) || s.charCodeAt(4) !== 45 || s.charCodeAt(7) !== 45) return undefined;
  const y = digits(s, 0, 4),
    m = digits(s, 5, 7),
    d = digits(s, 8, 10);
  if (y < 0 || m < 1 || m > 12 || d < 1) return undefined;
  if (d > DAYS[m] && !(m === 2 && d === 29 && y % 4 === 0 && (y % 100 !== 0 || y % 400 === 0))) return undefined;
  const years = y + (m > 2 ? 400 : 399),
    months = m > 2 ? m - 3 : m + 9; // counted from March of the year -400
  const days =
    years * 365 + (years >> 2) - ((years / 100) | 0) + ((years / 400) | 0) + (((153 * months + 2) / 5) | 0) + d;
  return new Date((days - 865566) * 864e5);
};

export const strip = () => (input) => {
  if (!isObject(input)) return undefined;
  const { number, negNumber, maxNumber, string, longString, boolean, deeplyNested } = input;
  if (
    typeof number !== 'number' ||
    typeof negNumber !== 'number' ||
    typeof maxNumber !== 'number' ||
    typeof string !== 'string' ||
    typeof longString !== 'string' ||
    typeof boolean !== 'boolean' ||
    !isObject(deeplyNested)
  )
    return undefined;
  const { foo, num, bool } = deeplyNested;
  if (typeof foo !== 'string' || typeof num !== 'number' || typeof bool !== 'boolean') return undefined;
  return { number, negNumber, maxNumber, string, longString, boolean, deeplyNested: { foo, num, bool } };
};

export const order = () => (input) => {
  if (!isObject(input)) return undefined;
  const { id, customer, address, items: lines } = input;
  if (!Number.isInteger(id) || id <= 0 || !filled(customer) || !isObject(address) || !Array.isArray(lines))
    return undefined;
  const { street, city, zip, country } = address;
  if (!filled(street) || !filled(city) || !filled(zip) || !filled(country)) return undefined;
  const items = new Array(lines.length);
  for (let i = 0; i < lines.length; i++) {
    if (!isObject(lines[i])) return undefined;
    const { sku, quantity, price, note } = lines[i];
    if (
      typeof sku !== 'string' ||
      !SKU.test(sku) ||
      !Number.isInteger(quantity) ||
      quantity <= 0 ||
      typeof price !== 'number' ||
      !(price >= 0) ||
      (note !== undefined && typeof note !== 'string')
    )
      return undefined;
    items[i] = note === undefined ? { sku, quantity, price } : { sku, quantity, price, note };
  }
  return { id, customer, address: { street, city, zip, country }, items };
};

const EN = {
  format: 'is in invalid format',
  size: 'has the wrong length',
  plan: 'must be one of: free, pro, team',
  int: 'must be an integer',
  max: 'must be at most 500',
  other: 'is not valid',
};
const DE = {
  format: 'hat ein ungültiges Format',
  size: 'hat eine ungültige Länge',
  plan: 'muss free, pro oder team sein',
  int: 'muss eine ganze Zahl sein',
  max: 'darf höchstens 500 sein',
  other: 'ist ungültig',
};
const add = (errors, path, text) => (errors ? (errors.push({ path, text }), errors) : [{ path, text }]);

const parseForm = (input, say) => {
  // the output, or an array of errors
  if (!isObject(input)) return add(undefined, '', say.other);
  const { email, password, passwordConfirmation, plan, company } = input;
  const minSeats = toCount(input.minSeats),
    maxSeats = toCount(input.maxSeats);
  const budget = toFloat(input.budget);
  const terms = toBool(input.terms),
    newsletter = toBool(input.newsletter);
  const referrerId = input.referrerId === '' ? null : toCount(input.referrerId),
    birthday = toDate(input.birthday);
  let e;
  if (typeof email !== 'string' || !EMAIL.test(email)) e = add(e, 'email', say.format);
  if (!sized(password, 8, 72)) e = add(e, 'password', say.size);
  if (!sized(passwordConfirmation, 1, 72)) e = add(e, 'passwordConfirmation', say.size);
  if (plan !== 'free' && plan !== 'pro' && plan !== 'team') e = add(e, 'plan', say.plan);
  if (minSeats < 0 || minSeats > 500) e = add(e, 'minSeats', minSeats < 0 ? say.int : say.max);
  if (maxSeats < 0 || maxSeats > 500) e = add(e, 'maxSeats', maxSeats < 0 ? say.int : say.max);
  if (!(budget >= 0 && budget < Infinity)) e = add(e, 'budget', say.other);
  if (terms === undefined) e = add(e, 'terms', say.other);
  if (newsletter === undefined) e = add(e, 'newsletter', say.other);
  if (company !== undefined && !sized(company, 1, 100)) e = add(e, 'company', say.size);
  if (referrerId !== null && referrerId < 1) e = add(e, 'referrerId', say.other);
  if (birthday === undefined) e = add(e, 'birthday', say.other);
  return (
    e ??
    (company === undefined
      ? {
          email,
          password,
          passwordConfirmation,
          plan,
          minSeats,
          maxSeats,
          budget,
          terms,
          newsletter,
          referrerId,
          birthday,
        }
      : {
          email,
          password,
          passwordConfirmation,
          plan,
          minSeats,
          maxSeats,
          budget,
          terms,
          newsletter,
          company,
          referrerId,
          birthday,
        })
  );
};

export const form = () => (input) => {
  const f = parseForm(input, EN);
  return Array.isArray(f) ? undefined : f;
};
export const contract = () => (input) => {
  const f = parseForm(input, EN);
  return !Array.isArray(f) && confirmed(f) && ordered(f) && hasCompany(f) ? f : undefined;
};
export const invalid = () => (input) => parseForm(input, EN);
export const localized = () => (input) => parseForm(input, DE);
