import type { FormField } from 'proviso/forms';

/** One message beside a field. */
export interface Note {
  readonly kind: 'error' | 'hint' | 'warning';
  readonly text: string;
}

/** A field's messages, in the order in which the server and the page show them. */
export const notesOf = ({ errors, hints, warnings }: FormField): Note[] => [
  ...errors.map((text) => ({ kind: 'error', text }) as const),
  ...hints.map((text) => ({ kind: 'hint', text }) as const),
  ...warnings.map((text) => ({ kind: 'warning', text }) as const),
];
