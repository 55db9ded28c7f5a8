import { fileURLToPath } from 'node:url';
import { unpackInto } from '../support/unpack.mjs';

unpackInto(fileURLToPath(new URL('.', import.meta.url)));
