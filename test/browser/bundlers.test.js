// One program, brought to a browser in each of the ways that people use.
import test from 'ava';
import { buildSync } from 'esbuild';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build as buildWithVite } from 'vite';
import { testNeeding } from '../support/debian.js';
import { build } from '../support/extensions.js';
import { createProject } from '../support/project.js';
import { root } from '../support/tcl.js';
import { openPage, serve } from './chromium.js';

const SCRIPT = `
  for {set i 0} {$i < 2000} {incr i} {incr sum [escape 1 1 10]}
  after 1 {set done 1}; vwait done
  writeFile /tmp/note [later saved]
  package require msgcat
  puts $sum
  puts [readFile /tmp/note]
  puts [[oo::object new] destroy][zlib inflate [zlib deflate packed]]
  puts [binary encode hex [encoding convertto shiftjis \\u3042][encoding convertto cp1252 \\u20ac]]
  puts [clock format 0 -timezone :Europe/Paris -format %H:%M]
`;
const EXPECTED = ['4000', 'saved', 'packed', '82a080', '01:00', 'TimeoutError'];

const program = (specifier) => `
  import { Interp } from '${specifier}';
  async function main() {
    const tcl = new Interp();
    tcl.command('later', async (value) => value);
    await tcl.load(new URL('./mandelbrot.wasm', import.meta.url));
    await tcl.evalAsync(${JSON.stringify(SCRIPT)});
    await tcl.evalAsync('while 1 {}', { signal: AbortSignal.timeout(50) });
  }
  main().catch((error) => console.log(error.errorInfo ?? error.name)).then(() => (document.title = 'done'));
`;

let extension;

function project(specifier, script = 'main.js') {
  extension ??= readFileSync(build(join(root, 'examples/playground/extensions/mandelbrot.c'), 'wasm'));
  const page = `<!doctype html><script type="module" src="/${script}"></script>`;
  return createProject({ 'index.html': page, 'main.js': program(specifier), 'mandelbrot.wasm': extension });
}

async function check(t, folder, headers) {
  const { page, logged, failures } = await openPage(t, `${await serve(t, folder, headers)}/index.html`);
  while (failures.length === 0 && (await page.title()) !== 'done') await page.waitForTimeout(50);
  t.deepEqual({ logged, failures }, { logged: EXPECTED, failures: [] });
}

const PLAIN = './node_modules/tclbridge/dist/browser.js';

testNeeding(['chromium'], 'a plain module script', (t) => check(t, project(PLAIN)));

testNeeding(['chromium'], 'a content security policy without unsafe-eval', (t) =>
  check(t, project(PLAIN), { 'content-security-policy': "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'" }),
);

testNeeding(['chromium'], 'esbuild', (t) => {
  const folder = project('tclbridge', 'out.js');
  const { warnings } = buildSync({
    absWorkingDir: folder,
    entryPoints: ['main.js'],
    outfile: 'out.js',
    bundle: true,
    format: 'esm',
  });
  t.deepEqual(warnings, []);
  return check(t, folder);
});

testNeeding(['chromium'], 'Vite', async (t) => {
  const folder = project('tclbridge');
  await buildWithVite({ root: folder, logLevel: 'error' });
  return check(t, join(folder, 'dist'));
});

test('the browser build is at most 300 kB gzipped', (t) => {
  const { length } = gzipSync(readFileSync(join(root, 'dist/browser.js')));
  t.true(length <= 300_000, `${length} bytes`);
});
