// Property access for which `__proto__`, `constructor` and `toString` are ordinary names.

/** An object seen as a table of named values. */
export type Fields = Record<string, unknown>;

const isObjectPrototype = (prototype: object): boolean =>
  Object.getPrototypeOf(prototype) === null && Object.hasOwn(prototype, 'isPrototypeOf');

/** True for object literals, those of another realm too, and for objects without a prototype. */
export function isPlain(value: unknown): value is Fields {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || isObjectPrototype(prototype as object);
}

/** True for plain objects and instances of ordinary classes; false for arrays, dates, maps, files and the like. */
export function isObject(value: unknown): value is Fields {
  return isPlain(value) || (typeof value === 'object' && Object.prototype.toString.call(value) === '[object Object]');
}

/** Reads an own property. V8 takes one call more for `Object.hasOwn`. */
export function own<T>(object: Readonly<Record<string, T>>, name: string): T | undefined {
  return Object.prototype.hasOwnProperty.call(object, name) ? object[name] : undefined;
}

/** False for a method, and for whatever all objects inherit. A name that no prototype has comes from a proxy. */
function isInheritedField(object: object, name: string): boolean {
  for (let above: unknown = object; (above = Object.getPrototypeOf(above));) {
    const property = Object.getOwnPropertyDescriptor(above, name);
    if (property) return property.get !== undefined && !isObjectPrototype(above as object);
  }
  return true;
}

/**
 * Reads a key of an input: an own property, or a getter of its class, as database models have them.
 * The property is read even if it is absent, because that is what reactive proxies, such as Vue's, notice.
 */
export function readKey(object: Fields, name: string): unknown {
  const value = object[name];
  if (value === undefined || Object.prototype.hasOwnProperty.call(object, name)) return value;
  return isInheritedField(object, name) ? value : undefined;
}

/** Reads a key of an input under the first of its names that is there. */
export function readAny(object: Fields, names: readonly string[]): unknown {
  let value = readKey(object, names[0]!);
  for (let index = 1; value === undefined && index < names.length; index++) value = readKey(object, names[index]!);
  return value;
}

/** Keeps Vue from wrapping the instances of a class in proxies, through which `#private` fields cannot be read. */
export function keepFromProxies(prototype: object): void {
  Object.defineProperty(prototype, '__v_skip', { value: true });
}

/** Creates an own property, without calling the `__proto__` setter. */
export function put<T>(object: Record<string, T>, name: string, value: NoInfer<T>): T {
  if (name !== '__proto__') object[name] = value;
  else Object.defineProperty(object, name, { value, writable: true, enumerable: true, configurable: true });
  return value;
}

/** Reads a cache, filling the entry on first use. */
export function cached<K, V>(
  cache: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  make: () => V,
): V {
  let value = cache.get(key);
  if (value === undefined) cache.set(key, (value = make()));
  return value;
}
