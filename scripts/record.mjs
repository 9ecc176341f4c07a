// Records the expected output of test scripts: tclsh's, or ours for a script marked "# beyond 8.6".
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { root, runFile, shell } from '../test/support/tcl.js';

for (const file of process.argv.slice(2).map((path) => resolve(path))) {
  const program = readFileSync(file, 'utf8').startsWith('# beyond 8.6') ? shell : 'tclsh';
  const { stdout, stderr, status } = runFile(file, { program, env: { TEST_SUPPORT: join(root, 'test/support') } });
  if (status !== 0 || stderr !== '') throw new Error(`${file} ended with ${status}: ${stderr}`);
  writeFileSync(file.replace(/\.tcl$/, '.out'), stdout);
}
