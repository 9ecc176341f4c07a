// Records the expected output of test scripts: tclsh's, or ours for a script marked "# beyond 8.6".
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build, buildForSystem, isMarked, sourceBeside, transportsFor } from '../test/support/extensions.js';
import { runFile, shell } from '../test/support/tcl.js';

for (const file of process.argv.slice(2).map((path) => resolve(path))) {
  const isOurs = isMarked(file, 'beyond 8.6');
  const source = sourceBeside(file);
  const args = source ? [isOurs ? build(source, transportsFor(file)[0]) : buildForSystem(source)] : [];
  const { stdout, stderr, status } = runFile(file, { program: isOurs ? shell : 'tclsh', args });
  if (status !== 0 || stderr !== '') throw new Error(`${file} ended with ${status}: ${stderr}`);
  writeFileSync(file.replace(/\.tcl$/, '.out'), stdout);
}
