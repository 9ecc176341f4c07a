import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, scratch } from './tcl.js';

/** A new ES module project that has this package installed, and these files. */
export function createProject(files = {}) {
  const folder = scratch();
  mkdirSync(join(folder, 'node_modules/.bin'), { recursive: true });
  symlinkSync(root, join(folder, 'node_modules/tclbridge'));
  for (const name of ['tclbridge', 'tclbridge-cc']) {
    symlinkSync(join(root, `bin/${name}.cjs`), join(folder, 'node_modules/.bin', name));
  }
  for (const [name, text] of Object.entries({ 'package.json': '{"type": "module"}', ...files })) {
    writeFileSync(join(folder, name), text);
  }
  return folder;
}
