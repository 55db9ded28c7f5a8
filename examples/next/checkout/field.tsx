import type { FormField } from 'proviso/forms';

/** The messages that a field's `aria-describedby` names. */
export function Messages({ of: { props, errors } }: { of: FormField }) {
  return (
    <ul id={`${props.id}-messages`} className="messages">
      {errors.map((text) => (
        <li key={text}>{text}</li>
      ))}
    </ul>
  );
}

/** A field with its label and its messages. `blank` is the text of a select's empty option. */
export function Field({ of: field, blank }: { of: FormField; blank?: string }) {
  const { label, props, options } = field;
  return (
    <div className="field">
      <label htmlFor={props.id}>{label}</label>
      {options.length === 0 ? (
        <input {...props} />
      ) : (
        // React resets a form after its action, and a select only takes a new default when it is mounted again.
        <select key={String(props.defaultValue)} {...props}>
          <option value="">{blank}</option>
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </select>
      )}
      <Messages of={field} />
    </div>
  );
}
