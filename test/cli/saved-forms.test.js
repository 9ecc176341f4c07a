// Scripts, package indexes and catalogs run alike however an editor has saved them.
import test from 'ava';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runFile, scratch } from '../support/tcl.js';

const FILES = {
  'main.tcl': `set here [file dirname [info script]]
lappend auto_path $here
package require msgcat
msgcat::mclocale fr
msgcat::mcload $here
puts [list [package require gâteau] \\
    [msgcat::mc summer] [helper] [string length {é
}]]
`,
  'pkgIndex.tcl': 'package ifneeded gâteau 1.0 \\\n    {package provide gâteau 1.0}\n',
  'fr.msg': 'msgcat::mcflset summer \\\n    été\n',
  tclIndex: '# Tcl autoload index file, version 2.0\nset auto_index(helper) {proc helper {} {return aidé}}\n',
};

const crlf = (text) => text.replaceAll('\n', '\r\n');
const utf16 = (text) => Buffer.from(`\ufeff${crlf(text)}`, 'utf16le');
const FORMS = {
  clean: (text) => text,
  'a byte-order mark': (text) => `\ufeff${text}`,
  CRLF: crlf,
  'CR alone': (text) => text.replaceAll('\n', '\r'),
  'a trailing Ctrl-Z': (text) => `${crlf(text)}\x1a`,
  'no final newline': (text) => text.trimEnd(),
  'UTF-16LE with a mark': utf16,
  'UTF-16BE with a mark': (text) => utf16(text).swap16(),
};

for (const [name, save] of Object.entries(FORMS)) {
  test(`files with ${name}, under a path with spaces and accents`, (t) => {
    const folder = join(scratch(), 'mes données [1]');
    mkdirSync(folder);
    for (const [file, text] of Object.entries(FILES)) writeFileSync(join(folder, file), save(text));
    t.deepEqual(runFile(join(folder, 'main.tcl')), { stdout: '1.0 été aidé 2\n', stderr: '', status: 0 });
  });
}

function saved(bytes) {
  const file = join(scratch(), 'script.tcl');
  writeFileSync(file, bytes);
  return file;
}

test('a legacy code page reads as Latin-1, as in tclsh, until -encoding names it', (t) => {
  const file = saved(Buffer.from('puts [scan \x80\xe9 %c%c]', 'latin1'));
  t.is(runFile(file).stdout, '128 233\n');
  t.is(runFile('-encoding', { args: ['cp1252', file] }).stdout, '8364 233\n');
});

test('a UTF-8 mark outranks the locale', (t) => {
  t.is(runFile(saved('\ufeffputs [string length é]'), { env: { LANG: 'C' } }).stdout, '1\n');
});
