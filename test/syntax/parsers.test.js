// Whatever text the parsers are given, they answer or raise a Tcl error of their own.
import test from 'ava';
import fc from 'fast-check';
import { Interp, TclError } from 'tclbridge';

const SETTINGS = { seed: 86, numRuns: 5000 };

const textOf = (tokens) => fc.string({ unit: fc.constantFrom(...tokens.split(' '), ' ', '\n', '\0', 'é', '\ud83d') });

const script = textOf('list set a $ $a ${ $a( :: ( ) [ ] { } {*} " \\ \\x \\u \\7 ; #');
const expression = textOf('1 08 0x 1e . Inf a $a $ [list [ ] ( ) { } " + - ** << ! ~ ? : , && eq in abs( max( \\');
const pattern = textOf('a b . * + ? | ( ) (?: (?= (?i) (?x) (?b) *** [ [^ ] [: :] [. [= - { } 1 , ^ $ \\ \\1 \\m \\w');

/** Each builds a command around the text. */
const PARSERS = {
  script: [script, (text) => ['eval', text]],
  'script completeness': [script, (text) => ['info', 'complete', text]],
  substitution: [script, (text) => ['subst', text]],
  list: [script, (text) => ['llength', text]],
  expression: [expression, (text) => ['expr', text]],
  'regular expression': [pattern, (text) => ['regexp', '-inline', '-all', '--', text, 'aab 1-b\n']],
};

for (const [name, [texts, commandFor]] of Object.entries(PARSERS)) {
  test(`the ${name} parser raises only Tcl errors`, (t) => {
    const tcl = new Interp({ safe: true });
    const outcomes = new Set();
    const isOrderly = (text) => {
      try {
        tcl.eval(commandFor(text));
        return Boolean(outcomes.add('accepted'));
      } catch (error) {
        // A JavaScript exception would have been wrapped, as the cause.
        return error instanceof TclError && error.cause === undefined;
      }
    };
    fc.assert(fc.property(texts, isOrderly), SETTINGS);
    t.true(outcomes.has('accepted'));
  });
}
