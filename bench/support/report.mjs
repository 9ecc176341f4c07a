// Writes the table and the chart of the performance page.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { root } from './measure.mjs';

const ROW = 18;
const LEFT = 110;
const WIDTH = 680;
/** The axis is logarithmic: this many pixels for each doubling, from a quarter of tclsh's speed. */
const OCTAVE = 84;

export const geometricMean = (rows) =>
  Math.exp(rows.reduce((sum, { ratio }) => sum + Math.log(ratio), 0) / rows.length);

function table(results) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  const whole = (number) => number.toFixed(0);
  const lines = results.flatMap(({ group, rows }) => [
    line([`**${group.title}**`, '', '', `**${geometricMean(rows).toFixed(2)}**`, '', '']),
    ...rows.map(({ name, theirs, ours, ratio }) =>
      line([name, whole(theirs.ms), whole(ours.ms), ratio.toFixed(2), whole(theirs.megabytes), whole(ours.megabytes)]),
    ),
  ]);
  const heading = line(['Workload', 'tclsh, ms', 'tclbridge, ms', 'Times faster', 'tclsh, MB', 'tclbridge, MB']);
  return [heading, line(['---', ...Array(5).fill('--:')]), ...lines].join('\n');
}

function chart(results) {
  const x = (ratio) => Math.round(LEFT + (Math.log2(ratio) + 2) * OCTAVE);
  const marks = [];
  let y = 2 * ROW;
  for (const { group, rows } of results) {
    marks.push(`<text x="8" y="${(y += ROW * 1.5)}" font-weight="bold">${group.title}</text>`);
    for (const { name, ratio } of rows) {
      const [from, to] = [x(Math.min(ratio, 1)), x(Math.max(ratio, 1))];
      y += ROW;
      marks.push(
        `<text x="20" y="${y}">${name}</text>`,
        `<rect x="${from}" y="${y - 11}" width="${to - from}" height="13" fill="${ratio < 1 ? '#c2571a' : '#2a6fb0'}"/>`,
        `<text x="${to + 5}" y="${y}">${ratio.toFixed(1)}</text>`,
      );
    }
  }
  const grid = [0.5, 1, 2, 4, 8, 16].map(
    (ratio) =>
      `<path d="M${x(ratio)} ${2 * ROW + 6}V${y + 8}" stroke="${ratio === 1 ? '#555' : '#ddd'}"/>` +
      `<text x="${x(ratio)}" y="${2 * ROW}" text-anchor="middle">${ratio}×</text>`,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y + ROW}" font-family="sans-serif" font-size="12">
<rect width="100%" height="100%" fill="#fff"/>
<text x="8" y="16" font-weight="bold">Speed relative to tclsh 8.6</text>
${[...grid, ...marks].join('\n')}
</svg>
`;
}

export async function writeReport(results) {
  const page = join(root, 'docs/performance.md');
  const text = readFileSync(page, 'utf8').replace(
    /(<!-- results -->)[^]*(<!-- end -->)/,
    `$1\n\n${table(results)}\n\n$2`,
  );
  writeFileSync(page, await format(text, { ...(await resolveConfig(page)), filepath: page }));
  writeFileSync(join(root, 'docs/performance.svg'), chart(results));
}
