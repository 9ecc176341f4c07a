import { command, ensemble, MANY, type Builtin, type CommandTable } from '../../runtime/builtin.js';
import { wrongArgs } from '../../runtime/command.js';
import { appendValue, stringLength } from '../../value/appended.js';
import { compareStrings } from '../../value/arithmetic.js';
import { foldCase, toLower, toTitle, toUpper } from '../../value/characters.js';
import { ScriptError } from '../../value/errors.js';
import { globMatch } from '../../value/glob-match.js';
import { toIndex } from '../../value/index-syntax.js';
import { listChoices } from '../../value/keyword.js';
import { toInt } from '../../value/number.js';
import { mapString } from '../../value/string-map.js';
import * as strings from '../../value/strings.js';
import { fromBoolean, str, type Value } from '../../value/value.js';
import { stringIs } from './string-classes.js';

/** These options may be cut down to two characters, and are never ambiguous. */
function toOption(word: Value, choices: readonly string[]): string {
  const text = str(word);
  const option = choices.find((choice) => text.length > 1 && choice.startsWith(text));
  if (option !== undefined) return option;
  const message = `bad option "${text}": must be ${listChoices(choices)}`;
  throw new ScriptError(message, ['TCL', 'LOOKUP', 'INDEX', 'option', text]);
}

function comparing(compare: (a: string, b: string) => number): Builtin {
  const usage = '?-nocase? ?-length int? string1 string2';
  return command(usage, 2, 5, (_interp, words) => {
    const first = words.length - 2;
    let a = str(words[first]);
    let b = str(words[first + 1]);
    let nocase = false;
    let length = -1;
    for (let i = 1; i < first; i++) {
      if (toOption(words[i], ['-nocase', '-length']) === '-nocase') nocase = true;
      else if (++i < first) length = toInt(words[i]);
      else throw wrongArgs(words, 1, usage);
    }
    if (length >= 0) [a, b] = [a.slice(0, length), b.slice(0, length)];
    return nocase ? compare(foldCase(a), foldCase(b)) : compare(a, b);
  });
}

function matching(operand: string, body: (operand: Value, text: string, nocase: boolean) => Value): Builtin {
  return command(`?-nocase? ${operand} string`, 2, 3, (_interp, words) => {
    const nocase = words.length === 4;
    if (nocase) toOption(words[1], ['-nocase']);
    return body(words[words.length - 2], str(words[words.length - 1]), nocase);
  });
}

function searching(find: (needle: string, haystack: string, index?: Value) => number): Builtin {
  return command('needleString haystackString ?startIndex?', 2, 3, (_interp, words) =>
    find(str(words[1]), str(words[2]), words.at(3)),
  );
}

function changingCase(convert: (text: string) => string): Builtin {
  return command('string ?first? ?last?', 1, 3, (_interp, words) => {
    const text = str(words[1]);
    if (words.length === 2) return convert(text);
    const first = Math.max(toIndex(words[2], text.length - 1), 0);
    const last = words.length === 4 ? toIndex(words[3], text.length - 1) : first;
    return last < first ? text : text.slice(0, first) + convert(text.slice(first, last + 1)) + text.slice(last + 1);
  });
}

function trimming(trim: (text: string, characters?: string) => string): Builtin {
  return command('string ?chars?', 1, 2, (_interp, words) =>
    trim(str(words[1]), words.length === 3 ? str(words[2]) : undefined),
  );
}

export const stringCommands: CommandTable = {
  string: ensemble('::tcl::string', {
    bytelength: command('string', 1, 1, (_interp, words) => strings.byteLength(str(words[1]))),
    cat: command('', 0, MANY, (_interp, words) => words.slice(1).reduce(appendValue, '')),
    compare: comparing(compareStrings),
    equal: comparing((a, b) => fromBoolean(a === b)),
    first: searching(strings.findFirst),
    index: command('string charIndex', 2, 2, (_interp, words) => strings.characterAt(words[1], words[2])),
    insert: command('string index insertString', 3, 3, (_interp, words) =>
      strings.insertString(str(words[1]), words[2], str(words[3])),
    ),
    is: stringIs,
    last: searching(strings.findLast),
    length: command('string', 1, 1, (_interp, words) => stringLength(words[1])),
    map: matching('charMap', mapString),
    match: matching('pattern', (pattern, text, nocase) => fromBoolean(globMatch(str(pattern), text, nocase))),
    range: command('string first last', 3, 3, (_interp, words) => strings.substring(words[1], words[2], words[3])),
    repeat: command('string count', 2, 2, (_interp, words) => strings.repeatString(str(words[1]), toInt(words[2]))),
    replace: command('string first last ?string?', 3, 4, (_interp, words) =>
      strings.replaceRange(words[1], words[2], words[3], str(words.at(4) ?? '')),
    ),
    reverse: command('string', 1, 1, (_interp, words) => strings.reverseString(words[1])),
    tolower: changingCase(toLower),
    toupper: changingCase(toUpper),
    totitle: changingCase(toTitle),
    trim: trimming(strings.trim),
    trimleft: trimming(strings.trimLeft),
    trimright: trimming(strings.trimRight),
    wordend: command('string index', 2, 2, (_interp, words) => strings.wordEnd(str(words[1]), words[2])),
    wordstart: command('string index', 2, 2, (_interp, words) => strings.wordStart(str(words[1]), words[2])),
  }),
};
