// The interactive shell, on a pseudo-terminal that tmux provides.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { testNeeding } from '../support/debian.js';
import { scratch, shell } from '../support/tcl.js';

const PATIENCE_MS = 60_000;

async function openTerminal(t, home = scratch(), prompt = '%') {
  const socket = join(scratch(), 'tmux');
  const env = { ...process.env, HOME: home, LANG: 'C.UTF-8', SHELL: '/bin/sh' };
  const tmux = (...args) => execFileSync('tmux', ['-f', '/dev/null', '-S', socket, ...args], { env, encoding: 'utf8' });
  const command = `trap : INT; '${process.execPath}' '${shell}'; echo status $?; read line`;
  tmux('new-session', '-d', '-x', '100', '-y', '40', '-c', home, command);
  t.teardown(() => tmux('kill-server'));

  /** Waits until the screen ends in `text`. */
  const shows = async (text) => {
    const screen = () => tmux('capture-pane', '-p').replace(/ +$/gm, '').trimEnd();
    for (const end = Date.now() + PATIENCE_MS; !screen().endsWith(text) && Date.now() < end;) await delay(30);
    if (!t.true(screen().endsWith(text), `${screen()}\n--- does not end in ---\n${text}`))
      throw new Error('wrong screen');
  };
  const press = (...keys) => tmux('send-keys', ...keys);
  const type = (text) => press('-l', text);
  await shows(prompt);
  return { shows, press, type };
}

const test = (title, body) => testNeeding(['tmux'], title, body);

test('results, errors and continuation lines', async (t) => {
  const { shows, type, press } = await openTerminal(t);
  type('if {$tcl_interactive} {\r');
  await shows('>');
  type('expr {6 * 7}}\r');
  await shows('> expr {6 * 7}}\n42\n%');
  type('error oops\r');
  await shows('oops\n%');
  type('puts -nonewline part\r');
  await shows('\npart\n%');
  press('C-d');
  await shows('status 0');
});

test('pasted lines all run', async (t) => {
  const { shows, type } = await openTerminal(t);
  type('proc p {} {\r\treturn pasted\r}\rp\rexit 3\r');
  await shows('status 3');
});

test('Ctrl-C stops a script or drops a line, and the shell goes on', async (t) => {
  const { shows, type, press } = await openTerminal(t);
  const inSort = 'lsort -command {apply {{a b} {while 1 {}}}} {1 2}';
  for (const script of ['while 1 {catch {while 1 {}}}', 'vwait forever', 'gets stdin', 'exec sleep 1000', inSort]) {
    type(`incr runs; puts started; ${script}\r`);
    await shows('\nstarted');
    press('C-c');
    await shows('interrupted\n%');
  }
  type('if 1 {\r');
  await shows('>');
  type('incr runs');
  await shows('> incr runs');
  press('C-c');
  await shows('^C\n%');
  type('set runs\r');
  await shows('% set runs\n5\n%');
});

test('a script can read the terminal', async (t) => {
  const { shows, type } = await openTerminal(t);
  type('puts name?; string toupper [gets stdin]\r');
  await shows('\nname?');
  type('ada\r');
  await shows('ada\nADA\n%');
});

test('Tab completes commands, subcommands, variables, methods and files', async (t) => {
  const home = scratch();
  writeFileSync(join(home, 'notes.tcl'), '');
  const { shows, type, press } = await openTerminal(t, home);
  type('oo::class create C {method frobnicate {} {}}; set object [C new]; set colours(red) 1\r');
  await shows('\n1\n%');
  for (const [start, whole] of [
    ['lrev', 'lreverse'],
    ['puts [oo::objd', 'puts [oo::objdefine'],
    ['binary encode uu', 'binary encode uuencode'],
    ['puts "$col', 'puts "$colours'],
    ['set colours(r', 'set colours(red)'],
    ['$object fro', '$object frobnicate'],
    ['source not', 'source notes.tcl'],
  ]) {
    type(start);
    await shows(`% ${start}`);
    press('Tab');
    await shows(`% ${whole}`);
    press('C-u');
  }
});

test('the history outlives the shell', async (t) => {
  const home = scratch();
  const first = await openTerminal(t, home);
  first.type('string repeat ab 2\r');
  await first.shows('abab\n%');
  first.type('history event 1\r');
  await first.shows('\nstring repeat ab 2\n%');
  const second = await openTerminal(t, home);
  second.press('Up', 'Up');
  await second.shows('% string repeat ab 2');
});

test('~/.tclshrc can set the prompts', async (t) => {
  const home = scratch();
  const settings = 'set tcl_prompt1 {puts -nonewline "[incr n]: "}; set tcl_prompt2 {puts -nonewline "more: "}';
  writeFileSync(join(home, '.tclshrc'), settings);
  const { shows, type } = await openTerminal(t, home, '1:');
  type('list {\r');
  await shows('1: list {\nmore:');
  type('}\r');
  await shows('\n2:');
});
