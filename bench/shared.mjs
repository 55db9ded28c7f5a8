// Constants every adapter uses, so that all of them run the same regexes and rules.
export const EMAIL = /^[^\s@]+@[^\s@]+\.[^\s@]+$/;
export const SKU = /^[A-Z]{3}-\d{4}$/;
export const PLANS = ['free', 'pro', 'team'];

// For peers with no built-in that accepts exactly these spellings. undefined = not a boolean.
export const toBool = (s) =>
  s === '1' || s === 'true' || s === 'on' ? true : s === '0' || s === 'false' ? false : undefined;

// For peers with no calendar-aware date check. undefined = not a real YYYY-MM-DD date.
const YMD = /^\d{4}-\d\d-\d\d$/;
export const toDate = (s) => {
  if (!YMD.test(s)) return undefined;
  const date = new Date(s);
  return date.getUTCDate() === +s.slice(8) ? date : undefined;
};

// The three cross-field rules of the contract workload.
export const confirmed = (f) => f.passwordConfirmation === f.password;
export const ordered = (f) => f.maxSeats >= f.minSeats;
export const hasCompany = (f) => f.plan !== 'team' || f.company !== undefined;

// The rotating workload: 30 forms of 6 to 14 fields, each with its own names, order of kinds and bounds.
// Every form ends in two integers, and has the rule that the second is not below the first.
const KINDS = ['text', 'integer', 'boolean', 'choice', 'date', 'number', 'text'];
export const FORMS = Array.from({ length: 30 }, (_, form) => {
  const kinds = Array.from({ length: 4 + (form % 9) }, (_, at) => KINDS[(form + at * (1 + (form % 4))) % KINDS.length]);
  const fields = [...kinds, 'integer', 'integer'].map((kind, at) => ({
    name: `${kind}${form}x${at}`,
    kind,
    max: 100 + form,
  }));
  const [low, high] = fields.slice(-2).map(({ name }) => name);
  return { fields, low, high, holds: (values) => values[high] >= values[low] };
});
/** Makes the `run` of the rotating workload from a library's types by kind, and its way to add the rule. */
export const rotate = (types, define) => {
  const runs = FORMS.map((form) =>
    define(Object.fromEntries(form.fields.map(({ name, kind, max }) => [name, types[kind](max)])), form),
  );
  return ({ form, fields }) => runs[form](fields);
};

// The rule of each member of the nested workload.
export const withinStock = (line) => line.quantity <= line.stock;

// The rule of each quantity of the wildcard workload.
export const fillsBoxes = (quantity) => quantity % 6 === 0;

// The booking of the standard, async and ruleErrors workloads. Its rules stand under the key that gets their error.
export const ROOMS = ['single', 'double', 'suite'];
export const BOOKING_RULES = {
  beds: { holds: (b) => b.beds >= b.adults + b.children, text: 'must be enough for all guests' },
  nights: { holds: (b) => b.room !== 'suite' || b.nights >= 2, text: 'must be at least 2 in a suite' },
  voucher: { holds: (b) => b.room !== 'suite' || b.voucher === undefined, text: 'is not valid for a suite' },
};
export const mayBook = async (email) => email !== 'barred@example.com';

/** Makes a `run` that calls a Standard Schema as frameworks do: it reads `~standard` each time. */
export const throughStandard = (schema) => (input) => {
  const result = schema['~standard'].validate(input);
  return result.issues ? undefined : result.value;
};
