// The built-in types without members. `docs/architecture.md` lists the steps for adding one.
import { isFile } from '../../../core/src/index.ts';
import type { Config } from '../model/config.ts';
import type { Coercion, Leaf, Transform } from '../model/description.ts';
import { toBoolean } from './booleans.ts';
import { TIME, isDate, isDateTime, isTime, toDate, toDateTime, toParamsDate, toParamsTime, toTime } from './dates.ts';
import {
  INTEGER,
  NUMBER,
  fromParams,
  isBigint,
  isDecimal,
  toBigint,
  toDecimal,
  toInteger,
  toNumber,
} from './numbers.ts';
import { isSpace } from './text.ts';
import { plainNumber, typedDate, typedDateTime, typedNumber, typedTime } from './typed.ts';

/** A type's coercions by mode. Strict mode has none, and form mode has that of params unless it is given one. */
interface Coercions {
  readonly form?: (config: Config) => Coercion;
  readonly params: (config: Config) => Coercion;
  readonly json?: Coercion;
}

function byMode({ params, form = params, json }: Coercions): NonNullable<Leaf['coercion']> {
  return (mode, config) =>
    mode === 'strict' ? undefined : mode === 'json' ? json : (mode === 'form' ? form : params)(config);
}

const toText: Transform = (value) =>
  Number.isFinite(value) || typeof value === 'boolean' || typeof value === 'bigint' ? String(value) : value;

/** The static type promises a `File`, so a bare `Blob` is named as `FormData` would name it. */
const toFile: Transform = (value) =>
  isFile(value) && value.name === undefined ? new File([value], 'blob', { type: value.type }) : value;

const numberOrText = (type: string, { source }: RegExp): Leaf['keywords'] => ({
  anyOf: [{ type }, { type: 'string', pattern: source }],
});

/** The name of a scalar type. */
export type ScalarName = PlainScalarName | 'password' | 'checkbox';

type PlainScalarName =
  | 'string'
  | 'integer'
  | 'number'
  | 'bigint'
  | 'decimal'
  | 'boolean'
  | 'date'
  | 'dateTime'
  | 'time'
  | 'null'
  | 'file'
  | 'any';

const rows: Record<PlainScalarName, Omit<Leaf, 'name' | 'reason'>> = {
  string: {
    family: 'string',
    is: (value) => typeof value === 'string',
    inline: (value) => `typeof ${value} === "string"`,
    coercion: (mode) => (mode === 'coercible' ? toText : undefined),
    keywords: { type: 'string' },
  },
  integer: {
    family: 'number',
    is: Number.isSafeInteger,
    readPlain: toInteger,
    coercion: byMode({ form: typedNumber(toInteger, true), params: () => toInteger }),
    keywords: { type: 'integer' },
  },
  number: {
    family: 'number',
    is: Number.isFinite,
    readPlain: plainNumber(toNumber),
    coercion: byMode({
      form: typedNumber(toNumber, false),
      params: ({ decimalMark }) => (decimalMark === ',' ? fromParams(toNumber, decimalMark) : toNumber),
    }),
    keywords: { type: 'number' },
  },
  bigint: {
    family: 'bigint',
    is: isBigint,
    coercion: byMode({ form: typedNumber(toBigint, true), params: () => fromParams(toBigint), json: toBigint }),
    operand: toBigint,
    keywords: numberOrText('integer', INTEGER),
  },
  decimal: {
    family: 'decimal',
    is: isDecimal,
    coercion: byMode({
      form: typedNumber(toDecimal, false),
      params: ({ decimalMark }) => fromParams(toDecimal, decimalMark),
      json: toDecimal,
    }),
    operand: toDecimal,
    keywords: numberOrText('number', NUMBER),
  },
  boolean: {
    family: 'boolean',
    readPlain: toBoolean,
    is: (value) => typeof value === 'boolean',
    inline: (value) => `typeof ${value} === "boolean"`,
    coercion: byMode({ params: () => toBoolean }),
    keywords: { type: 'boolean' },
  },
  date: {
    family: 'date',
    is: isDate,
    readPlain: toDate,
    coercion: byMode({ form: typedDate, params: ({ dateOrder }) => toParamsDate(dateOrder), json: toDate }),
    keywords: { type: 'string', format: 'date' },
  },
  dateTime: {
    family: 'date',
    is: isDateTime,
    coercion: byMode({ form: typedDateTime, params: () => toDateTime(true), json: toDateTime(false) }),
    keywords: { type: 'string', format: 'date-time' },
  },
  time: {
    family: 'time',
    is: isTime,
    coercion: byMode({ form: typedTime, params: () => toParamsTime, json: toTime }),
    operand: toTime,
    keywords: { type: 'string', pattern: TIME.source },
  },
  null: {
    family: 'unknown',
    is: (value) => value === null,
    inline: (value) => `${value} === null`,
    coercion: byMode({ params: () => (value) => (isSpace(value) ? null : value) }),
    keywords: { type: 'null' },
  },
  file: {
    family: 'file',
    is: (value) => isFile(value) && 'name' in value,
    coercion: () => toFile,
    keywords: { type: 'string', format: 'binary' },
  },
  any: { family: 'unknown', is: (value) => value !== undefined, keywords: {} },
};

// Each is named like its message code.
const plainScalars = Object.fromEntries(
  Object.entries(rows).map(([name, row]): [string, Leaf] => [name, { name, reason: { code: name }, ...row }]),
) as Record<PlainScalarName, Leaf>;

/** The scalar types. */
export const scalars: Readonly<Record<ScalarName, Leaf>> = {
  ...plainScalars,
  password: { ...plainScalars.string, name: 'password', secret: true, verbatim: true },
  checkbox: {
    ...plainScalars.boolean,
    name: 'checkbox',
    coercion: byMode({ params: () => (value) => (isSpace(value) ? false : toBoolean(value)) }),
  },
};
