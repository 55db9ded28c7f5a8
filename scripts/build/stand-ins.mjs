// Dependencies that a plain `require` cannot load in Jest's jsdom environment, and what dist/cjs loads instead.
import { write } from './files.mjs';

const STAND_INS = {
  yaml: [
    "// In jsdom the name `yaml` gives an ES module. The package's folder gives CommonJS.",
    "module.exports = require(require('node:path').dirname(require.resolve('yaml/package.json')));",
  ],
};

/** Writes the stand-ins into a folder, and returns the path of each by the name of its package. */
export function writeStandIns(folder) {
  const paths = {};
  for (const [name, lines] of Object.entries(STAND_INS)) {
    paths[name] = `./load-${name}.js`;
    write(`${folder}/${paths[name]}`, ...lines);
  }
  return paths;
}
