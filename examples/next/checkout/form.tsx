'use client';
import { fieldsOf } from 'proviso/forms';
import { useActionState, useRef, useState } from 'react';
import type { Outcome } from './action';
import { Checkout } from './contract';
import { Field, Messages } from './field';
import { texts, type Locale } from './texts';

interface Props {
  readonly locale: Locale;
  readonly action: (previous: Outcome, sent: FormData) => Promise<Outcome>;
}

export function CheckoutForm({ locale, action }: Props) {
  const [{ form, order }, submit, isPending] = useActionState(action, {});
  const { field } = fieldsOf(Checkout, form ?? { locale });
  const say = texts[locale];

  // A row keeps its index, and no index is used twice, so a row never shows the messages of another.
  const [lines, setLines] = useState([0]);
  const lastLine = useRef(0);

  if (order) {
    return (
      <section role="status">
        <h2>{say.placed}</h2>
        <pre>{order}</pre>
      </section>
    );
  }
  return (
    <form action={submit} noValidate>
      <Field of={field('email')} />
      <div className="row">
        <Field of={field('delivery')} blank={say.choose} />
        <Field of={field('deliverOn')} />
      </div>
      <fieldset aria-describedby="lines-messages">
        <legend>{field('lines').label}</legend>
        {lines.map((line) => (
          <div className="row" key={line}>
            <Field of={field(`lines.${line}.sku`)} />
            <Field of={field(`lines.${line}.qty`)} />
            <button type="button" onClick={() => setLines(lines.filter((each) => each !== line))}>
              {say.remove}
            </button>
          </div>
        ))}
        <button type="button" onClick={() => setLines([...lines, ++lastLine.current])}>
          {say.add}
        </button>
        <Messages of={field('lines')} />
      </fieldset>
      <div className="row">
        <Field of={field('tip')} />
        <Field of={field('coupon')} />
      </div>
      <Field of={field('purchaseOrder')} />
      <Field of={field('newsletter')} />
      <p role="alert">{form && [say.failed, ...field('').errors].join(' ')}</p>
      <button disabled={isPending}>{say.submit}</button>
    </form>
  );
}
