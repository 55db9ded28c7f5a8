// Installs this repository's Proviso as it would be published. An application of your own lists it as a dependency.
import { fileURLToPath } from 'node:url';
import { unpackInto } from '../../test/support/unpack.mjs';

unpackInto(fileURLToPath(new URL('.', import.meta.url)));
