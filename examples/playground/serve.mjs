// Builds the example extensions as WebAssembly, and serves the playground to this machine. Set PORT to choose the port.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const here = fileURLToPath(new URL('.', import.meta.url));
const root = join(here, '../..');
const built = join(root, 'build/playground');
const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript', '.wasm': 'application/wasm' };

const files = new Map([
  ...readdirSync(here, { recursive: true })
    .filter(extname)
    .map((name) => [`/${name}`, join(here, name)]),
  ['/', join(here, 'index.html')],
  ['/tclbridge.js', join(root, 'dist/browser.js')],
]);

mkdirSync(built, { recursive: true });
for (const source of readdirSync(join(here, 'extensions'))) {
  const name = source.replace(/\.c$/, '.wasm');
  const args = ['--wasm', '-O2', join(here, 'extensions', source), '-o', join(built, name)];
  console.log(`Building ${name}`);
  execFileSync(process.execPath, [join(root, 'bin/tclbridge-cc.cjs'), ...args], { stdio: 'inherit' });
  files.set(`/extensions/${name}`, join(built, name));
}

const server = createServer(({ url }, response) => {
  const file = files.get(url.split('?')[0]);
  if (!file) return response.writeHead(404).end('Not found');
  const type = TYPES[extname(file)] ?? 'text/plain; charset=utf-8';
  response.writeHead(200, { 'content-type': type, 'cache-control': 'no-cache' }).end(readFileSync(file));
});

server.on('listening', () => console.log(`The playground is at http://127.0.0.1:${server.address().port}/`));
server.on('error', (error) => {
  if (error.code !== 'EADDRINUSE' || process.env.PORT) throw error;
  server.listen(0, '127.0.0.1');
});
server.listen(Number(process.env.PORT ?? 8086), '127.0.0.1');
