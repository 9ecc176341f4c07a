// The code blocks of a Markdown page.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../support/tcl.js';

const FENCED = /^( *)```(\w*)\n([^]*?)^\1```$/gm;
const FILE_COMMENT = /^(?:\/\/|#|\/\*|<!--) ([\w./-]+\.\w+)(?: \*\/| -->)?\n/;

/** Each block has its `tag`, `code` and `line`; a `file` if it names one; and the `output` of a text block after it. */
export function blocksOf(page) {
  const text = readFileSync(join(root, page), 'utf8');
  const blocks = [];
  for (const { 1: indent, 2: tag, 3: body, index } of text.matchAll(FENCED)) {
    const code = body.replace(new RegExp(`^${indent}`, 'gm'), '');
    const previous = blocks.at(-1);
    if (tag === 'text' && previous && !previous.file && previous.output === undefined) previous.output = code;
    else blocks.push({ tag, code, line: text.slice(0, index).split('\n').length, file: FILE_COMMENT.exec(code)?.[1] });
  }
  return blocks;
}

/** Turns each `EXPRESSION; // => LITERAL` into an assertion. Lines keep their numbers. */
export function withAssertions(code) {
  const checked = code.replace(/^( *)(.+); +\/\/ => (.+)$/gm, '$1assertDocumented($2, $3);');
  if (checked.includes('// =>')) throw new Error(`a "// =>" follows no one-line expression in:\n${code}`);
  return `import { deepStrictEqual as assertDocumented } from 'node:assert'; ${checked}`;
}
