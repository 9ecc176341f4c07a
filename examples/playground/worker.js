import { Interp } from './tclbridge.js';

/** A script can print faster than a page can draw. So output is collected, and only its end is kept. */
const SEND_INTERVAL_MS = 50;
const MAX_COLLECTED = 1000;

let collected = [];
let nextSend = 0;
let timer;

function send(end) {
  const output = [];
  for (const [kind, text] of collected.slice(-MAX_COLLECTED)) {
    if (output.at(-1)?.[0] === kind) output.at(-1)[1] += text;
    else output.push([kind, text]);
  }
  postMessage({ output, end });
  collected = [];
  nextSend = performance.now() + SEND_INTERVAL_MS;
  clearTimeout(timer);
  timer = undefined;
}

function print(kind, text) {
  if (collected.push([kind, text]) > 2 * MAX_COLLECTED) collected = collected.slice(-MAX_COLLECTED);
  if (performance.now() >= nextSend) send();
  else timer ??= setTimeout(send, SEND_INTERVAL_MS);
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
    // With a signal, even a busy script lets timers run now and then.
    const result = String(await tcl.evalAsync(script, { signal: new AbortController().signal }));
    if (result !== '') print('result', `${result}\n`);
    send({ status: `Finished in ${Math.round(performance.now() - start)} ms` });
  } catch ({ message, errorInfo = message, errorCode = [], line }) {
    if (errorCode[1] === 'EXIT') return send({ status: `Exited with status ${errorCode[2]}` });
    print('stderr', `${errorInfo}\n`);
    send({ status: line ? `Error on line ${line}` : 'Error', failed: true, line });
  }
};
