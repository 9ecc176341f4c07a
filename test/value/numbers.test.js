// Seeded round trips of numbers through their string and binary forms.
import test from 'ava';
import fc from 'fast-check';
import { Interp } from 'tclbridge';

const SETTINGS = { seed: 86, numRuns: 2000 };

const doubles = fc.double({ noNaN: true });
const wides = fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n });
const nearLimits = fc
  .tuple(fc.constantFrom(31n, 32n, 53n, 63n, 64n), fc.bigInt({ min: -2n, max: 2n }), fc.constantFrom(1n, -1n))
  .map(([bits, offset, sign]) => sign * (2n ** bits + offset));
const integers = fc.oneof(fc.integer().map(BigInt), wides, fc.bigInt(), nearLimits);

const tcl = new Interp();
tcl.eval('proc reparse {value} {string range "x$value" 1 end}');

const bitsOf = (double) => new Uint8Array(Float64Array.of(double).buffer);

/** Each script must give `$n` back. */
const DOUBLE_TRIPS = ['reparse $n', 'expr [reparse $n]', 'scan [format %.17e $n] %f', 'lindex [reparse [list $n]] 0'];
const INTEGER_TRIPS = [
  'reparse $n',
  'expr [reparse $n]',
  'expr [format %#llx $n]',
  'scan [format %llo $n] %llo',
  'expr {$n / 7 * 7 + $n % 7}',
  'expr {$n << 40 >> 40}',
  'expr {~(-$n) + 1}',
  'incr n; incr n -1',
];

for (const trip of DOUBLE_TRIPS) {
  test(`a double survives ${trip}`, (t) => {
    const lambda = ['bits', `binary scan $bits d n; binary format d [${trip}]`];
    const survives = (n) => t.deepEqual(tcl.call('apply', lambda, bitsOf(n)).toBytes(), bitsOf(n));
    fc.assert(fc.property(doubles, survives), SETTINGS);
  });
}

for (const trip of INTEGER_TRIPS) {
  test(`an integer survives ${trip}`, (t) => {
    const survives = (n) => t.is(String(tcl.call('apply', ['n', trip], n)), String(n));
    fc.assert(fc.property(integers, survives), SETTINGS);
  });
}

test('a wide integer survives binary format and scan', (t) => {
  const survives = (n) =>
    t.is(tcl.call('apply', ['n', 'binary scan [binary format W $n] W m; set m'], n).toBigInt(), n);
  fc.assert(fc.property(wides, survives), SETTINGS);
});

test('integer arithmetic is exact', (t) => {
  const lambda = [['a', 'b'], 'lmap e {{$a + $b} {$a - $b} {$a * $b} {$a & $b} {$a ^ $b} {$a < $b}} {expr $e}'];
  const agrees = (a, b) =>
    t.is(String(tcl.call('apply', lambda, a, b)), [a + b, a - b, a * b, a & b, a ^ b, Number(a < b)].join(' '));
  fc.assert(fc.property(integers, integers, agrees), SETTINGS);
});
