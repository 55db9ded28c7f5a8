import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { compilers, node, root } from './support/process.ts';
import { samplesOf } from './support/samples.ts';

const pages = ['README.md', ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`)].filter((page) =>
  page.endsWith('.md'),
);

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

const anchorsOf = (markdown) =>
  [...markdown.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

describe.each(pages)('%s', (page) => {
  const markdown = readFileSync(join(root, page), 'utf8');
  const { files, samples } = samplesOf(markdown);
  // Inside the package, so that `proviso` and the development dependencies resolve.
  const folder = join(root, '.cache/samples', page);
  rmSync(folder, { recursive: true, force: true });
  for (const { path, code } of files) write(join(folder, path), code);
  for (const { line, code, language, script } of samples) {
    write(join(folder, `line-${line}.${language}`), code);
    write(join(folder, `line-${line}.run.js`), script);
  }

  test('links only to pages and headings that exist', () => {
    const prose = markdown.replace(/^```[^]*?^```$|`[^`\n]*`/gm, '');
    const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, path, anchor]) => {
      const target = path ? join(root, dirname(page), path) : join(root, page);
      return !existsSync(target) || (anchor && !anchorsOf(readFileSync(target, 'utf8')).includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });

  if (samples.length === 0) return;

  test('has samples that compile', async () => {
    const compilerOptions = {
      strict: true,
      module: 'nodenext',
      target: 'es2023',
      types: ['node'],
      jsx: 'react-jsx',
      skipLibCheck: true,
      noEmit: true,
    };
    write(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, include: ['*.ts', '*.tsx'] }));
    expect(await node([compilers[7], '-p', folder])).toMatchObject({ code: 0, stdout: '' });
  });

  test.each(samples)('has a sample at line $line that does what it says', async ({ line }) => {
    expect(await node([`line-${line}.run.js`], { cwd: folder, timeout: 50_000 })).toMatchObject({
      code: 0,
      stderr: '',
    });
  });
});
