'use server';
import { formState, type FormState } from 'proviso/forms';
import { ServerCheckout } from './server-contract';

/** The form to show, or the order that was placed. */
export interface Outcome {
  readonly form?: FormState;
  readonly order?: string;
}

const checkout = new ServerCheckout();

export async function placeOrder(locale: string, _previous: Outcome, sent: FormData): Promise<Outcome> {
  const result = await checkout.callAsync(sent, { locale });
  if (result.failure) return { form: formState(result) };

  // A real shop would save these values, which are typed and coerced.
  const { purchaseOrder, ...values } = result.values;
  const upload = purchaseOrder && { name: purchaseOrder.name, size: purchaseOrder.size };
  return { order: JSON.stringify({ ...values, purchaseOrder: upload }, null, 2) };
}
