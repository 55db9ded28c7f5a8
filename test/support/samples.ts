// Reads the code samples of a Markdown page.
//
// A `ts` block is a module of its own; `ts continued` adds to the one before it. A block with `file=<path>` is written
// beside the page's samples. After an expression statement, `// => value` (more `//` lines may follow) asserts deep
// equality, and `// throws: text` asserts an error whose message holds the text. A `ts nest` block needs Nest,
// so test/nest runs it. A `tsx` block is like a `ts` block, and may hold React's JSX.
import ts from 'typescript-5';

function withAssertions({ code, language }) {
  const fileName = `sample.${language}`;
  const source = ts.createSourceFile(fileName, code, ts.ScriptTarget.Latest);
  const edits = [];
  const visit = (node) => {
    const claim =
      ts.isExpressionStatement(node) && /^\s*\/\/ (=>|throws:)(.*(?:\n *\/\/ {2,}.*)*)/.exec(code.slice(node.end));
    if (!claim) return ts.forEachChild(node, visit);
    const actual = node.expression.getText(source);
    const expected = claim[2].replace(/\n *\/\/ +/g, ' ').trim();
    const check =
      claim[1] === '=>'
        ? `assert.deepStrictEqual(${actual}, ${expected});`
        : `await assert.rejects(async () => ${actual}, (error) => String(error).includes(${JSON.stringify(expected)}));`;
    edits.unshift({ start: node.getStart(source), end: node.end + claim[0].length, check });
  };
  visit(source);
  if (edits.length !== (code.match(/\/\/ (?:=>|throws:)/g) ?? []).length) {
    throw new Error(`A claim follows no expression statement in:\n${code}`);
  }
  const checked = edits.reduce((text, { start, end, check }) => text.slice(0, start) + check + text.slice(end), code);
  const compilerOptions = { target: 'es2023', module: 'esnext', jsx: 'react-jsx' };
  const { outputText } = ts.transpileModule(checked, { fileName, compilerOptions });
  return `import assert from 'node:assert';\n${outputText}`;
}

export function samplesOf(markdown) {
  const samples = [];
  const files = [];
  for (const { 1: language, 2: info, 3: code, index } of markdown.matchAll(/^```(\w*)(.*)\n([^]*?)^```$/gm)) {
    const line = markdown.slice(0, index).split('\n').length;
    const path = /file=(\S+)/.exec(info)?.[1];
    if (path) files.push({ path, code });
    else if (language === 'json') JSON.parse(code);
    else if (language === 'ts' && info.includes('nest')) continue;
    else if (/^tsx?$/.test(language) && info.includes('continued')) samples.at(-1).code += code;
    else if (/^tsx?$/.test(language)) samples.push({ line, code, language });
    else if (language !== 'sh' && language !== 'text') throw new Error(`Line ${line}: this block is never run.`);
  }
  return { files, samples: samples.map((sample) => ({ ...sample, script: withAssertions(sample) })) };
}
