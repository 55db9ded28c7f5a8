import fc from 'fast-check';
import { formState } from 'proviso/forms';
import { expect, test } from 'vitest';
import { bodyOf, refusals, submit } from '../../forms/browser.ts';
import { editPages } from '../../forms/generators.ts';
import { fuzz } from '../../support/fuzz.ts';

test('the fields of an edit state give the stored values again', () => {
  fc.assert(
    fc.property(editPages, ({ values, state, call }) => {
      expect(call(bodyOf(state())).unwrap()).toEqual(values);
    }),
    fuzz,
  );
});

test('a field is required only if the contract refuses the form in which it is blank', () => {
  fc.assert(
    fc.property(editPages, fc.nat(), ({ fields, call }, seed) => {
      const shown = fields();
      const marked = shown.filter(({ attributes }) => attributes.required);
      const { name } = marked[seed % marked.length];
      // Its neighbours are left blank too, as in a group or a row that nobody has touched.
      const around = name.slice(0, name.lastIndexOf('.') + 1) || name;
      const body = [...submit(shown)].map(([each, text]) => [each, each.startsWith(around) ? '' : text]);
      expect(call(new URLSearchParams(body)).failure).toBe(true);
    }),
    fuzz,
  );
});

test('a browser refuses no field of an edit page, and submits the stored values, also when the page is shown again', () => {
  fc.assert(
    fc.property(editPages, ({ values, fields, call }) => {
      const shown = fields();
      expect(shown.flatMap((field) => refusals(field).map((why) => [why, field.attributes]))).toEqual([]);
      const result = call(submit(shown));
      expect(result.unwrap()).toEqual(values);
      expect(call(submit(fields(formState(result)))).unwrap()).toEqual(values);
    }),
    fuzz,
  );
});
