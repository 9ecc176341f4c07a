// Each run gets a worker of its own, so Stop ends even a loop inside C.
import { C, highlight, indentOnKeys, span, TCL } from './editor.js';

const EXAMPLES = [
  { name: 'mandelbrot', title: 'A command in C', inC: true },
  { name: 'stats', title: 'A class in C', inC: true },
  { name: 'words', title: 'Text and dictionaries' },
  { name: 'events', title: 'Coroutines and events' },
  { name: 'primes', title: 'An endless search' },
];
const MAX_OUTPUT = 30_000;

const $ = (id) => document.getElementById(id);
const download = (path) => fetch(path).then((response) => response.text());

/** What has been typed over each example. */
const drafts = new Map();
let worker;
let outputLength = 0;
let scrollPlanned = false;

/** Measuring the output lays it out, which is slow, so scrolling is left to the next frame. */
function print(kind, text) {
  const output = $('output');
  if (!scrollPlanned && output.scrollTop + output.clientHeight >= output.scrollHeight - 20) {
    scrollPlanned = true;
    requestAnimationFrame(() => {
      output.scrollTop = output.scrollHeight;
      scrollPlanned = false;
    });
  }
  output.append(span(kind, text.slice(-MAX_OUTPUT)));
  outputLength += output.lastChild.textContent.length;
  while (outputLength > MAX_OUTPUT) {
    outputLength -= output.firstChild.textContent.length;
    output.firstChild.remove();
  }
}

function finish(status, failed = false) {
  worker?.terminate();
  worker = undefined;
  $('stop').disabled = true;
  $('status').textContent = status;
  $('status').classList.toggle('failed', failed);
}

function reset(status) {
  finish(status);
  $('output').replaceChildren();
  outputLength = 0;
  highlight($('highlighted'), $('script').value, TCL);
}

function receive({ data: { output, end } }) {
  for (const [kind, text] of output) print(kind, text);
  if (!end) return;
  $('highlighted').children[end.line - 1]?.classList.add('failed');
  finish(end.status, end.failed);
}

function run() {
  reset('Running…');
  $('stop').disabled = false;
  worker = new Worker('worker.js', { type: 'module' });
  worker.onmessage = receive;
  worker.onerror = ({ message = 'the interpreter could not be loaded' }) => finish(`Failed: ${message}`, true);
  worker.postMessage({
    script: $('script').value,
    extensions: EXAMPLES.filter(({ inC }) => inC).map(({ name }) => name),
  });
}

function showSource(shown) {
  $('editor').hidden = shown;
  $('viewer').hidden = !shown;
  $('script-tab').ariaPressed = !shown;
  $('source-tab').ariaPressed = shown;
}

async function openExample() {
  const { name, inC } = EXAMPLES[$('example').selectedIndex];
  $('run').disabled = true;
  const [script, source] = await Promise.all([
    download(`examples/${name}.tcl`),
    inC ? download(`extensions/${name}.c`) : '',
  ]);
  if ($('example').value !== name) return;
  $('script').value = drafts.get(name) ?? script;
  highlight($('source'), source, C);
  Object.assign($('source-tab'), { textContent: `${name}.c`, hidden: !inC });
  showSource(false);
  reset('Ready');
  $('run').disabled = false;
}

$('example').append(...EXAMPLES.map(({ name, title }) => new Option(title, name)));
$('example').onchange = openExample;
$('run').onclick = run;
$('stop').onclick = () => finish('Stopped');
$('script-tab').onclick = () => showSource(false);
$('source-tab').onclick = () => showSource(true);
$('script').oninput = () => {
  drafts.set($('example').value, $('script').value);
  highlight($('highlighted'), $('script').value, TCL);
};
indentOnKeys($('script'));
addEventListener('keydown', (event) => event.key === 'Enter' && (event.ctrlKey || event.metaKey) && run());

await openExample();
run();
