import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { testNeeding } from '../support/debian.js';
import { root } from '../support/tcl.js';
import { openPage } from './chromium.js';

async function startPlayground(t) {
  const options = { env: { ...process.env, PORT: '0' }, stdio: ['ignore', 'pipe', 'inherit'] };
  const server = spawn(process.execPath, [join(root, 'examples/playground/serve.mjs')], options);
  t.teardown(() => server.kill());
  for await (const line of createInterface(server.stdout)) if (line.includes('http:')) return /http:\S+/.exec(line)[0];
  throw new Error('the playground did not start');
}

testNeeding(['chromium'], 'the playground runs its examples, stops a script and shows errors', async (t) => {
  const { page, failures } = await openPage(t, await startPlayground(t));
  const outcome = async () => {
    await page.locator('#status', { hasText: /^(Finished|Error|Failed|Stopped|Exited)/ }).waitFor();
    return `${await page.textContent('#output')}${await page.textContent('#status')}`;
  };
  const start = async (example) => {
    await page.selectOption('#example', example);
    await page.locator('#status', { hasText: 'Ready' }).waitFor();
    await page.click('#run');
  };
  const type = async (script) => {
    await page.fill('#script', script);
    await page.press('#script', 'Control+Enter');
  };

  t.regex(await outcome(), /@{40}[^]*Finished/);
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });
  await page.click('#source-tab');
  t.regex(await page.innerText('#viewer'), /Mandelbrot_Init/);

  for (const [example, expected] of [
    ['words', /^a +█{7}\n[^]*Finished/],
    ['events', /Hare wins\nFinished/],
    ['stats', /greenhouse: 24.6 °C on average\ngarden: 19.7 °C on average\nFinished/],
  ]) {
    await start(example);
    t.regex(await outcome(), expected);
  }

  await start('primes');
  await page.locator('#output', { hasText: 'prime number 10000 is 104729' }).waitFor();
  await page.click('#stop');
  t.regex(await outcome(), /Stopped$/);

  await type('while 1 {puts [incr n]}');
  await page.locator('#output', { hasText: /\d{5}\n/ }).waitFor();
  await page.click('#stop');
  t.regex(await outcome(), /Stopped$/);

  await type('puts before\nerror oops');
  t.regex(await outcome(), /^before\noops\n {4}while executing[^]*Error on line 2$/);
  t.is(await page.textContent('.line.failed'), 'error oops');
  t.deepEqual(failures, []);
});
