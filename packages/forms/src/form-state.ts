import { cached, demand, demandKnown, type Path } from '../../core/src/index.ts';
import type { MessageSet, Messages, ReadOptions } from '../../i18n/src/index.ts';
import { expand, ownSettings, partsOf, type Result } from '../../schema/src/index.ts';
import { configOfForm } from './described-form.ts';
import { layoutOf } from './names/layout.ts';
import { inputPlace, rootPlace, type Place } from './names/places.ts';
import { flattenFields, type NestedData } from './state/flatten.ts';
import { readerOf, type FormState, type MessagesByName } from './state/state.ts';
import { writeValue } from './state/write-value.ts';

/** The settings of `formState`. */
export interface FormStateOptions {
  /** Puts each field's label before its messages. */
  readonly full?: boolean | undefined;
}

/** The name under which a message is shown. Undefined if its path has a name that is not declared. */
function nameOfMessage(root: Place | undefined, path: Path): string | undefined {
  let place = root;
  for (const part of path) {
    if (!place) return undefined;
    const inner = inputPlace(place, String(part));
    // A rule may name a part of what a hook has made of one field.
    if (!inner && layoutOf(place).leaves.length > 0) break;
    place = inner;
  }
  return place?.name;
}

function messagesByName(read: (options: ReadOptions) => MessageSet, full: boolean, root?: Place): MessagesByName {
  const plain = [...read({ paths: 'input' })];
  const labelled = full ? [...read({ paths: 'input', full })] : plain;
  const byName = new Map<string, string[]>();
  plain.forEach(({ path, text }, index) => {
    const name = nameOfMessage(root, path);
    const texts = cached(byName, name ?? '', () => []);
    if (name !== undefined) texts.push(labelled[index]!.text);
    // The label of an undeclared name is that name.
    else if (!texts.includes(text)) texts.push(text);
  });
  return Object.fromEntries(byName);
}

const readsForms = ({ types }: Place): boolean =>
  expand(types).some(({ description, settings }) => ownSettings(description.shape, settings).mode === 'form');

/**
 * What is needed to show a form again, as plain JSON: the text as it was typed, and the messages, each by field name.
 * Passwords, card numbers, files and undeclared names are left out.
 */
export function formState(result: Result<unknown, object>, options: FormStateOptions = {}): FormState {
  const parts = partsOf(result);
  demand(parts, 'formState() takes the result of a call, as in formState(await contract.callAsync(formData)).');
  demandKnown(options, ['full'], 'option of formState:');
  const { description, input, failures } = parts;
  const root = description && rootPlace(description);
  demand(
    !root || readsForms(root),
    'formState() takes the result of a form. Declare the keys with Contract.form({ … }) or Schema.form({ … }).',
  );
  // A request that was refused as a whole has no description, and only its failure knows the catalogs.
  const config = description ? configOfForm(description) : { messages: failures[0]?.scope.messages as Messages };
  const typed: NestedData = {
    namesOf: ({ sources }) => sources.map((source) => [source, source]),
    textOf: (value, { types }) => (typeof value === 'string' ? value : writeValue(value, types, parts)),
  };
  const full = options.full === true;
  return {
    ...readerOf(config, parts),
    fields: root ? flattenFields(root, input, typed) : {},
    errors: messagesByName((how) => result.errors(how), full, root),
    hints: messagesByName((how) => result.hints(how), full, root),
    warnings: messagesByName((how) => result.warnings(how), full, root),
  };
}
