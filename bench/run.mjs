// Times whole processes, tclsh and tclbridge in turn, and prints how many times faster tclbridge is.
// usage: npm run bench -- [GROUP...] [--runs N] [--only NAME] [--write]
//   --write puts the results into docs/performance.md and redraws its chart.
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { compare, GROUPS, scriptsOf } from './support/measure.mjs';
import { geometricMean, writeReport } from './support/report.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string', default: '5' }, only: { type: 'string' }, write: { type: 'boolean' } },
});
const unknown = positionals.find((name) => !GROUPS.some((group) => group.name === name));
if (unknown) throw new Error(`no group "${unknown}": choose from ${GROUPS.map(({ name }) => name).join(', ')}`);
if (values.write && (positionals.length > 0 || values.only)) throw new Error('--write needs a run of everything');

const results = [];
for (const group of GROUPS.filter(({ name }) => positionals.length === 0 || positionals.includes(name))) {
  const rows = [];
  console.log(group.title);
  for (const script of scriptsOf(group)) {
    const name = basename(script, '.tcl');
    if (values.only && name !== values.only) continue;
    const row = { name, ...compare(script, group, Number(values.runs)) };
    const side = ({ ms, megabytes }) => `${ms.toFixed(0).padStart(6)} ms ${megabytes.toFixed(0).padStart(4)} MB`;
    console.log(
      `  ${name.padEnd(12)} tclsh ${side(row.theirs)}   tclbridge ${side(row.ours)}   ${row.ratio.toFixed(2)}x`,
    );
    rows.push(row);
  }
  if (rows.length > 1) console.log(`  geometric mean ${geometricMean(rows).toFixed(2)}x`);
  results.push({ group, rows });
}
if (values.write) await writeReport(results);
