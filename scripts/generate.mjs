// Writes everything that derives from the C API table. With --check, it only reports what is stale.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { crossings, privateHeader, publicHeader, stubTables } from './generate/c.mjs';
import { coveragePage } from './generate/coverage.mjs';
import { readTables } from './generate/table.mjs';
import { declarations } from './generate/typescript.mjs';

const root = new URL('..', import.meta.url);
const tables = readTables(root);
const outputs = {
  'include/tclDecls.h': publicHeader(tables[0]),
  'include/tclOODecls.h': publicHeader(tables[1]),
  'include/tclTomMathDecls.h': publicHeader(tables[4]),
  'native/generated/declarations.h': privateHeader(tables),
  'native/generated/crossings.c': crossings(tables),
  'native/generated/stub-tables.c': stubTables(tables),
  'src-ts/bridge/generated/declarations.ts': declarations(tables),
  'docs/c-api-coverage.md': coveragePage(tables),
};

for (const [path, text] of Object.entries(outputs)) {
  const file = new URL(path, root);
  if (existsSync(file) && readFileSync(file, 'utf8') === text) continue;
  if (process.argv.includes('--check')) {
    console.error(`${path} is stale: run \`npm run generate\``);
    process.exitCode = 1;
  } else writeFileSync(file, text);
}
