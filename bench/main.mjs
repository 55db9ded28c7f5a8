// npm run bench [-- speed size import memory scaling servers types] [--keep <folder>]:
// prints the tables of docs/performance.md.
import { cpus } from 'node:os';
import { named } from './command-line.mjs';

const SECTIONS = ['speed', 'size', 'import', 'memory', 'scaling', 'servers', 'types'];
const wanted = named.length > 0 ? named : SECTIONS;
if (!wanted.every((name) => SECTIONS.includes(name))) {
  console.error(`Name any of: ${SECTIONS.join(', ')}.`);
  process.exit(1);
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const name of wanted) {
  console.log(`\n## ${name}\n`);
  await import(`./sections/${name}.mjs`);
}
