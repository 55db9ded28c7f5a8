/** One `Vary` header that names `Accept-Language`, and all that the given ones name. */
export function varyByLanguage(...headers: (string | number | readonly string[] | null | undefined)[]): string {
  const names = new Map<string, string>();
  for (const written of [...headers, 'Accept-Language'].join().split(',')) {
    const name = written.trim();
    if (name && !names.has(name.toLowerCase())) names.set(name.toLowerCase(), name);
  }
  return names.has('*') ? '*' : [...names.values()].join(', ');
}
