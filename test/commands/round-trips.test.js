// Seeded round trips through the string forms of lists and dictionaries, and through the binary codecs.
import test from 'ava';
import fc from 'fast-check';
import { runScript, TIERS } from '../support/tcl.js';

const character = fc.constantFrom(...'ab #{}[]$;"\\\n\t\r\0é€');
const lists = fc.sample(fc.array(fc.string({ unit: character })), { seed: 86, numRuns: 400 });

const literal = (text) => `"${[...text].map((c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`).join('')}"`;

/** Each is a command that must give the list `$items` back. `reparse` drops all but the string form. */
const TRIPS = {
  'a list is parsed from its string': 'reparse $items',
  'a list is a command': 'eval [reparse [linsert $items 0 list]]',
  'a nested list is parsed from its string': 'lindex [reparse [list x [list $items]]] 1 0',
  'reversing twice changes nothing': 'lreverse [reparse [lreverse $items]]',
  'two ranges make the whole': 'concat [reparse [lrange $items 0 2]] [reparse [lrange $items 3 end]]',
  'a dictionary is parsed from its string': 'dict values [reparse [numbered $items]]',
  'base64 is decoded': 'lmap item $items {recode base64 $item}',
  'uuencode is decoded': 'lmap item $items {recode uuencode $item}',
};

const PRELUDE = `
  proc reparse {value} {string range "x$value" 1 end}
  proc numbered {items} {set d {}; foreach item $items {dict set d [incr n]$item $item}; return $d}
  proc recode {codec text} {
    binary scan [binary decode $codec [binary encode $codec [binary format S* [codes $text]]]] Su* codes
    join [lmap code $codes {format %c $code}] {}
  }
  proc codes {text} {lmap c [split $text {}] {scan $c %c}}
`;

for (const [name, trip] of Object.entries(TRIPS)) {
  for (const tier of TIERS) {
    test(`${name} (${tier})`, (t) => {
      const script = [
        PRELUDE,
        `proc trip {items} {puts "\\[[join [lmap item [${trip}] {string cat \\[ [join [codes $item] ,] \\]}] ,]\\]"}`,
        ...lists.map((items) => `trip [list ${items.map(literal).join(' ')}]`),
      ];
      const { stdout, stderr } = runScript(script.join('\n'), { tier });
      t.is(stderr, '');
      const lines = stdout.trimEnd().split('\n');
      const returned = lines.map((line) => JSON.parse(line).map((codes) => String.fromCharCode(...codes)));
      t.deepEqual(returned, lists);
    });
  }
}
