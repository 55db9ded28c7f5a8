// A page made with Conform. conform.test.ts both type-checks and renders it.
import { configureForms } from '@conform-to/react/future';
import { Contract, optional, required, t } from 'proviso';
import { constraintsOf, fieldsOf } from 'proviso/forms';
import { createElement, type ComponentProps } from 'react';

class Order extends Contract.form({
  name: required.value(t.string, { maxSize: 20 }),
  lines: required.array({ qty: required.value(t.integer, { gt: 0 }), note: optional.value(t.string) }),
}) {}
const order = new Order();
const { useForm } = configureForms({ getConstraints: constraintsOf });

export function WithConform() {
  const { fields } = useForm(order, { defaultValue: { lines: [{}, {}] } });
  const { qty, note } = fields.lines.getFieldList()[1]!.getFieldset<{ qty: string; note: string }>();
  return [fields.name, qty, note].map(({ name, required, maxLength, min }) =>
    createElement('input', { key: name, name, required, maxLength, min }),
  );
}

export function WithProps() {
  const { props } = fieldsOf(Order, {
    locale: 'en',
    fields: { name: '<Ada>' },
    errors: {},
    hints: {},
    warnings: {},
  }).field('name');
  return createElement(
    'input',
    props satisfies ComponentProps<'input'> & ComponentProps<'select'> & ComponentProps<'textarea'>,
  );
}
