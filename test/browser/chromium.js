// Debian's Chromium, and folders served to it on loopback.
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { chromium } from 'playwright-core';

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.wasm': 'application/wasm',
};

/** Opens a page. `logged` collects its console lines, and `failures` its uncaught errors. */
export async function openPage(t, url) {
  const browser = await chromium.launch({ executablePath: '/usr/bin/chromium' });
  t.teardown(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1360, height: 720 } });
  const [logged, failures] = [[], []];
  page.setDefaultTimeout(120_000);
  page.on('console', (message) => message.type() === 'log' && logged.push(message.text()));
  page.on('pageerror', (error) => failures.push(error.message));
  await page.goto(url);
  return { page, logged, failures };
}

/** Gives the address of the folder. */
export async function serve(t, folder, headers = {}) {
  const server = createServer(({ url }, response) => {
    const file = join(folder, new URL(url, 'http://127.0.0.1').pathname);
    if (!extname(file) || !existsSync(file)) return response.writeHead(404).end();
    response
      .writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'text/plain', ...headers })
      .end(readFileSync(file));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  t.teardown(() => server.close());
  return `http://127.0.0.1:${server.address().port}`;
}
