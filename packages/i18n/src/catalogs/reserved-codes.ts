// Never add to this list. A later code may be one that an application already uses with a text of its own.
const RESERVED = new Set(
  `
  missing filled invalid unknownKey duplicateKey acceptance string integer number bigint decimal boolean date
  dateTime time null file array object instance interface custom either exactlyOne eql notEql gt gteq lt lteq
  includedIn excludedFrom includes excludes size minSize maxSize bytesize minBytesize maxBytesize empty format
  odd even multipleOf unique email uri uuid ip mimeType anyOf oneOf not tooManyErrors tooDeep tooManyFields
  bodyTooLarge malformedBody unsupportedMediaType
`
    .trim()
    .split(/\s+/),
);

/** True for the built-in codes whose shipped text wins over a failure's own. */
export function isReservedCode(code: string): boolean {
  return RESERVED.has(code);
}
