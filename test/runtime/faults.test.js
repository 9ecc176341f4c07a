// What would exhaust the stack, the heap or anyone's patience is a Tcl error, and the interpreter lives on.
import test from 'ava';
import { runScript, TIERS } from '../support/tcl.js';

const TOO_DEEP = /^1 too many nested evaluations/;
const TOO_LARGE = /^1 .*(max size|max length|too large)/;
const TOO_NESTED = /^1 .*nested/;

const nested = (open, middle, close) => `[string repeat "${open}" 100000]${middle}[string repeat "${close}" 100000]`;
const countDown = (call) =>
  `interp recursionlimit {} 50000; proc f n {if {$n == 0} {return 0}; expr {1 + [${call} [incr n -1]]}}; f 10000`;

/** Each script, with the pattern of its code and result. */
const GROUPS = {
  'endless recursion': [
    ['proc f {} {f}; f', TOO_DEEP],
    ['oo::class create C {method m {} {my m}}; [C new] m', TOO_DEEP],
    ['oo::class create C {constructor {} {C new}}; C new', TOO_DEEP],
    ['oo::class create C {forward m my m}; [C new] m', TOO_DEEP],
    ['interp alias {} a {} eval a; a', TOO_DEEP],
    ['interp create c; c alias up down; proc down {} {c eval up}; down', TOO_DEEP],
    ['proc f {} {coroutine c[incr ::n] f}; f', TOO_DEEP],
    ['set s {[subst $s]}; subst $s', TOO_DEEP],
    ['namespace ensemble create -command e -map {x {::e x}}; e x', TOO_DEEP],
    ['proc unknown args {missing}; missing', TOO_DEEP],
    ['proc c {a b} {lsort -command c {1 2}}; c 1 2', TOO_DEEP],
    [
      'interp recursionlimit {} 999999; interp create c; c recursionlimit 999999; c alias up f; proc f {} {c eval up}; f',
      TOO_DEEP,
    ],
    ['interp recursionlimit {} 2000000000; proc f {} {f}; f', TOO_DEEP],
  ],
  'values too large to build': [
    ['string repeat abc 2000000000', TOO_LARGE],
    ['set s a; while 1 {append s $s}', TOO_LARGE],
    ['set s a; while 1 {set s $s$s}', TOO_LARGE],
    ['format %2000000000d 1', TOO_LARGE],
    ['binary format x2000000000', TOO_LARGE],
    ['binary scan [binary format x70000000] b* bits', TOO_LARGE],
    ['lrepeat 2000000000 a', TOO_LARGE],
    ['join [lrepeat 100000 [string repeat a 100000]]', TOO_LARGE],
    ['set l [lrepeat 1000000 a]; concat {*}[lrepeat 100 $l]', TOO_LARGE],
    ['set l [list a]; while 1 {lappend l {*}$l}', TOO_LARGE],
    ['expr {10 ** 10 ** 10}', TOO_LARGE],
    ['expr {3 ** 200000000}', TOO_LARGE],
    ['expr {1 << (1 << 40)}', TOO_LARGE],
    ['set x 3; while 1 {set x [expr {$x * $x}]}', TOO_LARGE],
  ],
  '100,000 levels of syntax': [
    [`eval ${nested('\\[', 'list', '\\]')}`, TOO_NESTED],
    [`subst ${nested('\\[', 'list', '\\]')}`, TOO_NESTED],
    [`eval ${nested('if 1 \\{', '', '\\}')}`, TOO_NESTED],
    [`eval list ${nested('\\$a(', '1', ')')}`, TOO_NESTED],
    [`expr ${nested('(', '1', ')')}`, TOO_NESTED],
    [`expr ${nested('-', '1', '')}`, TOO_NESTED],
    [`expr ${nested('abs(', '1', ')')}`, TOO_NESTED],
    [`regexp ${nested('(', 'a', ')')} a`, /^1 couldn't compile regular expression/],
    [`llength ${nested('\\{', '', '\\}')}`, /^0 1$/],
    [`expr ${nested('1+', '1', '')}`, /^0 100001$/],
  ],
  'depths that tclsh reaches': [
    [countDown('f'), /^0 10000$/],
    [countDown('uplevel 1 f'), /^0 10000$/],
    [countDown('coroutine c$n f'), /^0 10000$/],
    [`interp alias {} g {} f; ${countDown('g')}`, /^0 10000$/],
    [`oo::class create C {method m n {f $n}}; C create o; ${countDown('o m')}`, /^0 10000$/],
    ['proc f n {if {$n == 0} {return done}; tailcall f [incr n -1]}; f 1000000', /^0 done$/],
    ['set l {a b}; time {set l [list $l x]} 2000; lindex "$l " {*}[lrepeat 2001 0]', /^0 a$/],
    ['dict set d {*}[lrepeat 2000 k] v; dict get "$d " {*}[lrepeat 2000 k]', /^0 v$/],
  ],
  'patterns that make backtracking explode': [
    ['regexp {^(a+)+$} [string repeat a 10000]b', /^0 0$/],
    ['regexp {^(a|aa)+$} [string repeat a 10000]b whole part', /^0 0$/],
    ['regexp {^(\\w+\\s?)*$} [string repeat "word " 2000]! whole part', /^0 0$/],
    ['regexp {^(a*)*\\1b$} [string repeat a 100]c', /^0 0$/],
    ['string match [string repeat *a 50]b [string repeat a 200]', /^0 0$/],
  ],
};

const RUN_EACH = `
  foreach script [split [read -nonewline stdin] \\n] {
    set child [interp create]
    set code [$child eval [list catch $script result]]
    puts "$code [string range [$child eval {set result}] 0 99]"
    if {[$child eval {list [expr {6 * 7}] [info level]}] ne {42 0}} {puts stderr "unusable after $script"}
    interp delete $child
  }`;

for (const [name, cases] of Object.entries(GROUPS)) {
  for (const tier of TIERS) {
    test(`${name} (${tier})`, (t) => {
      const input = cases.map(([script]) => script).join('\n');
      const env = { NODE_OPTIONS: '--max-old-space-size=2048' };
      const { stdout, stderr, status } = runScript(RUN_EACH, { tier, input, env });
      t.deepEqual({ stderr, status }, { stderr: '', status: 0 });
      const lines = stdout.split('\n');
      cases.forEach(([script, expected], i) => t.regex(lines[i], expected, script));
    });
  }
}
