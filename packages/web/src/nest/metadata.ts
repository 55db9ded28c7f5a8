// Nest's decorators only write metadata. Writing it here, by the same keys, lets this subpath load without importing
// Nest, which is CommonJS in version 11 and an ES module in 12. test/nest checks the keys on both.
import { demand } from '../../../core/src/index.ts';

/** The keys that Nest and @nestjs/swagger read. */
export const NEST_KEYS = {
  injectable: '__injectable__',
  injected: 'self:paramtypes',
  routeArguments: '__routeArguments__',
  customArgument: '__customRouteArgs__',
  filters: '__exceptionFilters__',
  caught: '__filterCatchExceptions__',
  path: 'path',
  method: 'method',
  status: '__httpCode__',
  apiParameters: 'swagger/apiParameters',
  apiResponses: 'swagger/apiResponse',
  apiExtensions: 'swagger/apiExtension',
  apiModels: 'swagger/apiExtraModels',
  apiSchema: 'swagger/apiSchema',
} as const;

type MetadataKey = keyof typeof NEST_KEYS;

/** What reflect-metadata adds to `Reflect`. */
interface MetadataApi {
  getMetadata(key: string, target: object, property?: string | symbol): unknown;
  defineMetadata(key: string, value: unknown, target: object, property?: string | symbol): void;
}

function metadataApi(): MetadataApi {
  demand(
    'defineMetadata' in Reflect,
    "@SafeParams needs reflect-metadata. Import '@nestjs/common' first, which loads it.",
  );
  return Reflect as unknown as MetadataApi;
}

/** Reads what a decorator has written. */
export function readMetadata<T>(key: MetadataKey, target: object, property?: string | symbol): T | undefined {
  return metadataApi().getMetadata(NEST_KEYS[key], target, property) as T | undefined;
}

/** Writes what a decorator would. */
export function writeMetadata(key: MetadataKey, value: unknown, target: object, property?: string | symbol): void {
  metadataApi().defineMetadata(NEST_KEYS[key], value, target, property);
}

/** Adds to a list that decorators write. */
export function appendMetadata(key: MetadataKey, value: unknown, target: object): void {
  writeMetadata(key, [...(readMetadata<unknown[]>(key, target) ?? []), value], target);
}
