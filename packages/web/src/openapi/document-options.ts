// The `document` option of the adapters that feed another library's document.
import { demand, demandKnown, isPlain } from '../../../core/src/index.ts';
import { descriptionIn, type Description, type Spec } from '../../../schema/src/index.ts';
import { INPUT_OPTIONS, checkInputOptions, type InputOptions } from './route-input.ts';

/** How a route shows in the application's OpenAPI document. */
export interface DocumentOptions extends InputOptions {
  /** The contract to describe, where a function makes one for each request. */
  readonly contract?: Spec | undefined;
}

/** Checks the option, and finds what it describes. `more` names the adapter's own settings. */
export function readDocumentOption<Options extends DocumentOptions>(
  option: true | Options,
  validator: unknown,
  more: readonly string[] = [],
): Partial<Options> & { readonly description: Description } {
  const options: Partial<Options> = option === true ? {} : option;
  demand(isPlain(options), 'safeParams: document must be true, false, or an object such as { query: […] }.');
  demandKnown(options, ['contract', ...INPUT_OPTIONS, ...more], 'setting of document:');
  checkInputOptions(options);
  const description = descriptionIn(options.contract ?? validator);
  demand(
    description,
    'safeParams: a function has no keys to describe. Name its contract, as in document: { contract: SignUp }.',
  );
  return { ...(options as Partial<Options>), description };
}
