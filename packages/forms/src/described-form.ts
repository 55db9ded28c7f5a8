import { demand, type Fields } from '../../core/src/index.ts';
import { configOf, descriptionIn, expand, typesAtRoot, type Config, type Description } from '../../schema/src/index.ts';
import { layoutOf } from './names/layout.ts';
import { rootPlace } from './names/places.ts';

/** The description of a contract class, a contract or a schema. `caller` names the function in the error. */
export function describedForm(contract: unknown, caller: string): Description {
  const description = descriptionIn(contract) ?? descriptionIn((contract as Fields | undefined)?.['~standard']);
  demand(
    description !== undefined && layoutOf(rootPlace(description)).keys.size > 0,
    `${caller}() takes a contract class, a contract or a schema with keys, as in ${caller}(SignUp).`,
  );
  return description;
}

/** The catalogs and limits of a whole form. Those of a variant are its first branch's, unless it has its own. */
export function configOfForm(description: Description): Config {
  return { ...configOf(expand(typesAtRoot(description))[0]!.description), ...configOf(description) };
}
