import { Interp } from './tclbridge.js';

/** A script can print faster than a page can draw. Past this rate, output is collected and only its end is kept. */
const MESSAGES_PER_WINDOW = 40;
const WINDOW_MS = 200;
const MAX_COLLECTED = 2000;

let collected = [];
let windowEnd = 0;
let sent = 0;
let timer;

function send(end) {
  const output = [];
  for (const [kind, text] of collected.slice(-MAX_COLLECTED)) {
    if (output.at(-1)?.[0] === kind) output.at(-1)[1] += text;
    else output.push([kind, text]);
  }
  postMessage({ output, end });
  collected = [];
  clearTimeout(timer);
  timer = undefined;
}

function print(kind, text) {
  if (collected.push([kind, text]) > 2 * MAX_COLLECTED) collected = collected.slice(-MAX_COLLECTED);
  if (performance.now() > windowEnd) [windowEnd, sent] = [performance.now() + WINDOW_MS, 0];
  if (sent++ < MESSAGES_PER_WINDOW) send();
  else timer ??= setTimeout(send, WINDOW_MS);
}

async function extensionFile(name) {
  const response = await fetch(`extensions/${name}.wasm`);
  return [`/lib/${name}.wasm`, new Uint8Array(await response.arrayBuffer())];
}

onmessage = async ({ data: { script, extensions } }) => {
  try {
    const tcl = new Interp({
      files: Object.fromEntries(await Promise.all(extensions.map(extensionFile))),
      stdout: (text) => print('stdout', text),
      stderr: (text) => print('stderr', text),
    });
    const start = performance.now();
    const result = String(await tcl.evalAsync(script));
    if (result !== '') print('result', `${result}\n`);
    send({ status: `Finished in ${Math.round(performance.now() - start)} ms` });
  } catch ({ message, errorInfo = message, errorCode = [], line }) {
    if (errorCode[1] === 'EXIT') return send({ status: `Exited with status ${errorCode[2]}` });
    print('stderr', `${errorInfo}\n`);
    send({ status: line ? `Error on line ${line}` : 'Error', failed: true, line });
  }
};
