// Writes the declarations of the client from the document at a URL, as docs/openapi.md describes.
import { mkdirSync, writeFileSync } from 'node:fs';
import openapiTS, { astToString } from 'openapi-typescript';
import ts from 'typescript';

const document = await (await fetch(process.argv[2])).json();
const transform = ({ format }) => (format === 'binary' ? ts.factory.createTypeReferenceNode('Blob') : undefined);
mkdirSync(new URL('.cache', import.meta.url), { recursive: true });
writeFileSync(
  new URL('.cache/shop.d.ts', import.meta.url),
  astToString(await openapiTS(document, { defaultNonNullable: false, transform })),
);
