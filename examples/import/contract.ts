import { Contract, Messages, optional, required, t } from 'proviso';
import locales from 'proviso/locales';
import { distinct } from 'proviso/macros';

/** The headings under which each column may stand in a file. */
export const HEADINGS = {
  number: ['Bestellnummer', 'Order number'],
  email: ['E-Mail', 'Email'],
  article: ['Artikel', 'Article'],
  quantity: ['Menge', 'Quantity'],
  price: ['Einzelpreis', 'Unit price'],
  delivery: ['Lieferdatum', 'Delivery date'],
} as const;

/** A spreadsheet saves a cell as it shows it, with its currency. */
const withoutEuro = (cell: unknown): unknown => (typeof cell === 'string' ? cell.replace(/^\s*€|€\s*$/, '') : cell);

export class Orders extends Contract.macros({ distinct }).form(
  {
    rows: required.array({
      number: required.value(t.string.upperCase()),
      email: required.value(t.string.lowerCase(), { email: 'international' }),
      article: required.value(t.string, { maxSize: 80 }),
      quantity: required.value(t.integer, { gteq: 1 }),
      price: required.value(t.decimal.before(withoutEuro), { gteq: 0, multipleOf: 0.01 }),
      delivery: optional.value(t.date),
    }),
  },
  { messages: new Messages({ locales }) },
) {
  static {
    this.rule('rows.*.number').all('distinct');
  }
}
