import { demand } from '../../core/src/index.ts';
import { descriptionIn, schemaFrom } from '../../schema/src/index.ts';
import type { ContractParts, SchemaOfParts } from './contract-types.ts';

/** The keys and the config of a contract, or of its class, as a schema. No rule runs there, nor any of a nested contract. */
export function schemaOf<P extends ContractParts>(
  contract: { '~parts'(): P } | (abstract new (...args: never) => { '~parts'(): P }),
): SchemaOfParts<P> {
  const description = descriptionIn(contract);
  demand(
    description && 'contract' in description.shape && description.shape.contract,
    'schemaOf() takes a contract or its class.',
  );
  return schemaFrom(description) as unknown as SchemaOfParts<P>;
}
