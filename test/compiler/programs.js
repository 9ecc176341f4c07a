// Arbitrary Tcl programs that terminate, and that lean on what the compiler assumes.
import fc from 'fast-check';

const pick = (...choices) => fc.constantFrom(...choices);
const fill = (parts, ...holes) => fc.tuple(...holes).map((values) => String.raw({ raw: parts }, ...values));
const often = (weight, arbitrary) => ({ weight, arbitrary });

const integer = pick(0, 1, 2, 3, 7, -1, -5, 31, 255, 65537, 2147483647, 4294967295, 4294967296, 9007199254740991);
const number = fc.oneof(often(8, integer), pick('0.5', '-2.0', '1e300', '0x10', '010', '18446744073709551616'));
const numberName = pick('a', 'b', 'c');
const listName = pick('l', 'm');
const key = pick('k', 'j', '$a', '__proto__', '1');
const index = pick('0', '1', '5', '13', 'end', 'end-1', '$a', '-1', '{}', '$a-1', 'end-$c', '0x2');

function grammar(frameless) {
  const unlessFrameless = (...choices) => (frameless ? [] : choices);
  return fc.letrec((tie) => {
    const [expression, word, body, inner] = ['expression', 'word', 'body', 'inner'].map(tie);
    const shallow = { maxDepth: 4, depthIdentifier: 'depth' };
    const operator = pick(...'+ - * + - * / % & | ^ < <= == != > >= && || eq ne'.split(' '));
    return {
      expression: fc.oneof(
        shallow,
        often(3, fill`$${numberName}`),
        often(2, number.map(String)),
        often(6, fill`(${expression} ${operator} ${expression})`),
        fill`((${expression} >> ${pick(0, 8, 24, 25, 31)}) & ${pick(1, 255, '0x80000000', '($c & 255)')})`,
        fill`(${expression} ${pick('<<', '>>', '**')} ${pick(0, 1, 2, 3)})`,
        fill`(${expression} ${pick('<<', '>>')} ${pick(31, 32, 40, 62, 64, '($c & 63)')})`,
        fill`(${pick('0xffffffff', '0xffffffffffffffff', '(0x7fffffff >> 3)')} & ${expression})`,
        fill`((${expression} * 0x5851f42d4c957f2d) ${pick('& 0xffffffffffffffff', '% 1000003', '% 1099511627791', '>> 33')})`,
        pick('$t(k)', '$t($a)', '$::g', '[tick]'),
        fill`((${expression} * ${expression} + ${integer}) ${pick('&', '%')} ${pick(255, 1000003, 4294967295, 4294967296)})`,
        fill`${pick('-', '~', '!', '+')}(${expression})`,
        fill`${pick('abs', 'int', 'wide', 'double', 'sqrt', 'floor', 'round', 'sin', 'log', 'exp')}(${expression})`,
        fill`${pick('min', 'max', 'pow', 'fmod')}(${expression}, ${expression})`,
        fill`(${expression} ? ${expression} : ${expression})`,
        fill`[${pick('llength $l', 'string length $s', 'dict size $d', 'helper $a', 'incr b', 'info exists u')}]`,
      ),
      word: fc.oneof(
        shallow,
        often(3, fill`$${pick('a', 'b', 'c')}`),
        number.map(String),
        often(4, fill`[expr {${expression}}]`),
        fill`[lindex $${listName} ${index}]`,
        fill`[dict exists $d ${key}]`,
        fill`[string index $s ${pick('0', 'end', '3')}]`,
        fill`[helper ${word}]`,
        fill`[dict get $d ${pick('k', 'j', 'n k')}]`,
        fill`[string match ${pick('a*', '*d', '*1*', 'a?c*')} $s]`,
        fill`[llength [lrange $${listName} ${index} ${pick('end', '$a+1', 'end-$c')}]]`,
        fill`[string length [subst {$a:$s}]]`,
        ...unlessFrameless(fill`[expr $${numberName} ${operator} ${word}]`, fill`[expr -$a*(${word})]`),
        pick('$t(k)', '$::g', '[array size t]', '[tick]'),
      ),
      inner: fc.oneof(often(6, tie('statement')), fill`if {${expression}} ${pick('break', 'continue')}`),
      body: fc.array(tie('statement'), { minLength: 1, maxLength: 3 }).map((lines) => lines.join('\n')),
      statement: fc.oneof(
        shallow,
        often(4, fill`set ${numberName} ${word}`),
        often(2, fill`incr ${numberName} ${pick('', '-1', '$b', '9007199254740990')}`),
        fill`foreach i {1 2} {set ${numberName} [expr {$${numberName} * 0.5}]; set ${numberName} $${numberName}; ${inner}}`,
        fill`append s ${pick('x', '$a', '$l', '{"; process.exit(1); `}')}`,
        often(2, fill`lappend ${listName} ${word}`),
        often(2, fill`lset ${listName} ${index} ${word}`),
        often(
          2,
          fill`set ${listName} ${pick('$l', '$m', '[lrange $l 1 end]', '[lrange $m 0 end-1]', '[lindex $l {}]', '$l[set l {}]', '$m[incr c]')}`,
        ),
        fill`set c [llength [${pick('lappend l 1', 'lset m 0 2', 'dict set d k 3')}]]`,
        fill`dict ${pick('set', 'incr', 'lappend')} ${pick('d', 'e')} ${key} ${word}`,
        fill`${pick('set e $d', 'set d $e', 'dict set d n k $a', 'dict set d n j j $c', 'set e [dict get $d n]', 'lassign $l a c', 'set u [list $l $d]')}`,
        often(2, fill`if {${expression}} {${body}} else {${body}}`),
        fill`switch -- ${word} {0 - 1 {${body}} default {${body}}}`,
        fill`switch ${pick('-glob', '-regexp', '-exact')} $a {1* - 3 {${body}} {[0-2]} {${body}} 4 {} 5 {} 6 {} 7 {}}`,
        fill`${pick('dict unset d', 'dict unset e', 'dict append d', 'dict set d n')} ${key} ${pick('', '$c')}`,
        fill`set ${pick('l {1 {2 3} 0x4}', 'm "$a $c"', 'd "k $a j 2"', 'e [dict merge $d {0 0 1 1 2 2 3 3 4 4}]')}`,
        fill`dict for {k v} $d {dict set d $k 1; dict unset d x; append s $k}`,
        often(2, fill`foreach ${pick('c', '{a b}')} {1 2.5 3} {${inner}\n${inner}}`),
        fill`set m [lmap c [lrange $l 0 2] {${inner}; set c}]`,
        fill`for {set i 0} {[incr fuel] % 5 && $fuel < 30} {incr i} {${inner}\n${inner}}`,
        fill`dict for {k v} [dict create x 1 y 2] {${inner}}`,
        fill`if {${expression}} {${pick('return $a', 'return -code ok $c', 'tailcall helper $a', 'error oops', 'return -code error $s')}}`,
        fill`${pick('set', 'incr', 'lappend', 'append')} ${pick('t(k)', 't($a)', '::g')} ${word}`,
        fill`append s [regexp ${pick('{(\\d)(x)?}', '-nocase B', '-- $a', '(')} $${pick('s', 'l')} ${pick('', 'u', 'u c u c', 't')}]`,
        fill`append s [${pick('scan $a %d%s', 'binary scan $s a1X1c', 'binary scan $s ccc', 'regexp -indices (b)', 'regsub -all b $s $a')} ${pick('c u', 'u u', 'u', '$s c')}]`,
        fill`append s [info exists ${pick('t(k)', 't($a)', 'c', '::g')}]`,
        pick('unset t($a)', 'unset -nocomplain t(k)', 'array set t {1 2 3 4}', 'append s [array names t]'),
        fill`foreach i {1 2 3 4 5 6 7 8} {${inner}\n${inner}}`,
        ...unlessFrameless(
          often(4, fill`catch {${body}} ${pick('', 'u')}`),
          fill`append s [catch {unset ${pick('t(k)', 't($a)', 'u', '$a', 'c(1)')}} u] $u`,
          fill`${pick('eval', 'try', 'repeat 2', 'dict with d', 'dict update e k c', 'if $a', 'if ![helper $b]')} {${body}}`,
          fill`foreach i {1 2} {${pick('try', 'catch', 'dict with e')} {${inner}}; append s $i}`,
          fill`foreach i {1 2} {try {${inner}} on ${pick('error', 'break', 'ok', 'return')} u {${inner}} finally {${inner}}}`,
          fill`append s [${pick('set', 'info exists')} \${home}::v(${key})]`,
          fill`set \${home}::v(${key}) ${word}; variable \${home}::v; append s [array size v]`,
          pick(
            'namespace upvar $home v v w c',
            'namespace upvar $home w w; incr w',
            'set home ::a(',
            'set home program',
          ),
          fill`unset ${pick('', '-nocomplain')} ${pick('t(k)', 't($a)', 'u', 'c')}`,
          pick('bump a', 'bump l', 'unset -nocomplain b', 'upvar 0 a alias; incr alias', 'global g; incr g'),
          fill`trace add variable ${pick('a', 'l', 't', 'd')} ${pick('read', 'write')} note`,
          fill`trace add execution ${pick('lindex', 'helper')} enter note`,
          pick('proc llength {list} {return 2}', 'proc helper {x} {return 5}', 'proc incr {args} {return 0}'),
          pick('namespace eval tcl::mathfunc {proc abs {x} {return 9}}'),
        ),
      ),
    };
  }).body;
}

const PRELUDE = String.raw`
  set g 0; set notes 0
  namespace eval program {
    proc helper {x} {expr {$x + 1}}
    variable c 1 l {} m {}
    proc tick {} {variable c; incr ::g; incr c}
    proc bump {name} {upvar 1 $name v; lappend v 1; set v [lindex $v end]}
    proc repeat {count body} {foreach _ [lrepeat $count {}] {uplevel 1 $body}}
  }
  proc note {args} {set ::notes [expr {$::notes + 1}]}
`;
const LOCALS = 'set c 1; set s abcd; set fuel 0; set d {k 1 j 2 x 3 y 4 z 5}; set e $d; set l [lrepeat 14 1]; set m $l';

/** Ways to make `program::main` run `$body`. The method's declared variables last from call to call. */
const DEFINITIONS = [
  'proc program::main {a b} $body',
  'proc program::main {a b} $body',
  'interp alias {} program::main {} apply [list {a b} $body program]',
  `oo::class create Program {variable c u l m; constructor {} {namespace path [list {*}[namespace path] ::program]}}
  oo::define Program method run {a b} [string map {{set l [lrepeat 14 1]} {lappend l 1; set l [lrange $l end-13 end]}} $body]
  interp alias {} program::main {} [Program create subject] run`,
];

const LINKS = [
  '',
  '',
  '',
  'variable c; variable l; global t',
  'upvar 1 g c shared l shared m',
  'upvar #0 t t t(k) c',
  'upvar 0 a c',
];

/** What happens to the linked variables once the body has been compiled. */
const MEDDLING = [
  '',
  ...['program::c', 'g', 't(k)', 'shared'].map((name) => `trace add variable ${name} {read write} note`),
  ...['program::c', 't', 'shared'].map((name) => `unset ${name}`),
  'unset program::c; namespace eval program {upvar #0 g c}',
];

/** Calls the body often enough to make it hot, first with small integers and then with other values. */
export const program = fc
  .boolean()
  .chain((frameless) =>
    fc.tuple(
      fc.constant(frameless),
      grammar(frameless),
      grammar(frameless),
      pick('3 3 3 3', '1.5 3 3 0.5', '3 0x7fffffffffffffff 4611686018427387904 3'),
      pick(...DEFINITIONS),
      pick(...LINKS),
      pick(...MEDDLING),
    ),
  )
  .map(
    ([frameless, first, second, warmUp, definition, links, meddling]) => String.raw`${PRELUDE}
  set body {
    ${links}
    ${LOCALS}; set t(k) 1${frameless ? '' : '; set home ::program'}
    ${first}
    ${second}
    list $a $c $s $l $m $d $e
  }
  ${definition}
  foreach {a b} [concat [lrepeat 4 3] {${warmUp}} [lrepeat 62 3] {2 -7 0 0 1.5 2 4294967295 9007199254740991 x 1 -9007199254740991 3}] {
    if {[incr calls] == 36} {catch {${meddling}}}
    set code [catch {program::main $a $b} result]
    lappend results [list $code $result [catch {set g} now] $now $notes [expr {$code == 1 ? $errorInfo : ""}]]
  }
  join $results \n
`,
  );

/** One script that runs each program in an interpreter of its own. */
export const runnerFor = (programs) =>
  programs.map((text) => `interp create i; puts [i eval {${text}}]; interp delete i; puts ====\n`).join('');
