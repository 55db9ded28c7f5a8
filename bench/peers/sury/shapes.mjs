import * as S from 'sury';
import { EMAIL, SKU } from '../../shared.mjs';
import { output } from './objects.mjs';

export const variant = () => {
  const filled = S.string.with(S.nonEmpty);
  const event = S.union([
    { type: 'view', path: filled },
    { type: 'click', x: S.integer, y: S.integer },
    { type: 'search', term: filled, hits: S.integer.with(S.gte, 0) },
    { type: 'purchase', sku: S.string.with(S.pattern, SKU), amount: S.number.with(S.gte, 0) },
  ]);
  return output(S.schema({ events: S.array(event) }));
};

export const tree = () =>
  output(
    S.recursive('Category', (category) =>
      S.schema({ id: S.integer.with(S.gt, 0), name: S.string.with(S.nonEmpty), children: S.array(category) }),
    ),
  );

export const record = () => {
  const article = S.schema({ quantity: S.integer.with(S.gte, 0), price: S.number.with(S.gte, 0), active: S.boolean });
  return output(S.schema({ stock: S.record(article) }));
};

export const trimmed = () => {
  const text = S.string.with(S.trim);
  const sized = (max) => text.with(S.minLength, 1).with(S.maxLength, max);
  const line = sized(100);
  return output(
    S.schema({
      firstName: line,
      lastName: line,
      email: text.with(S.pattern, EMAIL),
      company: line,
      street: line,
      city: line,
      zip: line,
      message: sized(2000),
    }),
  );
};
