// What the form and the action share. The German texts are model-written.
import { Contract, optional, plainMessages, required, t } from 'proviso';
import de from 'proviso/locales/de';
import { distinct } from 'proviso/macros';

const messages = plainMessages({
  locales: [
    { de },
    {
      en: { keys: { delivery: { values: { post: 'By post', pickup: 'Pick-up' } } } },
      de: { keys: { delivery: { values: { post: 'Per Post', pickup: 'Abholung' } } } },
    },
  ],
});

// Next.js adds fields of its own to the form. Any other name that is not declared is an error.
const AppContract = Contract.configure({ messages, unknownKeys: 'reject', ignoreKeys: /^\$ACTION_/ }).macros({
  distinct,
});

export class Checkout extends AppContract.form({
  email: required.value(t.string.lowerCase(), { email: true }).label({ en: 'Email', de: 'E-Mail' }),
  delivery: required.value(t.enum('post', 'pickup')).label({ en: 'Delivery', de: 'Lieferung' }),
  deliverOn: required.value(t.date).label({ en: 'Day', de: 'Tag' }),
  lines: required
    .value(
      t.array({
        sku: required.value(t.string.upperCase(), { maxSize: 12 }).label({ en: 'Article', de: 'Artikel' }),
        qty: required.value(t.integer, { gt: 0, lteq: 99 }).label({ en: 'Quantity', de: 'Menge' }),
      }),
      { minSize: 1 },
    )
    .label({ en: 'Articles', de: 'Artikel' })
    .messages({ minSize: { en: 'add at least one article', de: 'fügen Sie mindestens einen Artikel hinzu' } }),
  tip: optional.value(t.decimal, { gteq: 0 }).label({ en: 'Tip in € (optional)', de: 'Trinkgeld in € (optional)' }),
  coupon: optional
    .value(t.string.upperCase())
    .label({ en: 'Coupon (optional)', de: 'Gutschein (optional)' })
    .messages({ unknownCoupon: { en: 'is not a valid coupon', de: 'ist kein gültiger Gutschein' } }),
  purchaseOrder: optional
    .value(t.file, { mimeType: ['application/pdf'], maxSize: 2_000_000 })
    .label({ en: 'Purchase order as PDF (optional)', de: 'Bestellschein als PDF (optional)' }),
  newsletter: required.value(t.checkbox).label({ en: 'Send me the newsletter', de: 'Newsletter abonnieren' }),
}) {
  static {
    this.rule('lines.*.sku').all('distinct');
  }
}
