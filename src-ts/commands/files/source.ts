import { filesystemsOf } from '../../io/files/filesystems.js';
import { decodeScript } from '../../io/files/script-text.js';
import { whileDoing } from '../../io/posix.js';
import { command, unsafe, type CommandTable } from '../../runtime/builtin.js';
import { wrongArgs } from '../../runtime/command.js';
import { evalParsed, type Mode } from '../../runtime/evaluator.js';
import type { Interp } from '../../runtime/interp.js';
import { completeReturn } from '../../runtime/outcome.js';
import type { Task } from '../../runtime/step.js';
import { parseScript } from '../../syntax/parser.js';
import type { Script } from '../../syntax/tree.js';
import { ellipsis, RETURN, toCompletion, withContext, type Completion } from '../../value/errors.js';
import { toKeyword } from '../../value/keyword.js';
import { str } from '../../value/value.js';

const USAGE = '?-encoding name? fileName';

export function readScript(interp: Interp, path: string, encoding?: string): string {
  let bytes: Uint8Array;
  try {
    bytes = filesystemsOf(interp.host).readFile(path);
  } catch (thrown) {
    throw whileDoing(`couldn't read file "${path}"`, thrown);
  }
  return decodeScript(interp.host, bytes, encoding);
}

export function parseFile(interp: Interp, path: string, text: string): Script {
  return parseScript({ text, file: filesystemsOf(interp.host).normalize(path) });
}

/** For `catch` blocks: adds the line of the file to an error. */
export function inFile(thrown: unknown, path: string): Completion {
  return withContext(thrown, (line) => `file "${ellipsis(path, 150)}" line ${line}`);
}

/** Evaluates `script` as the contents of the file at `path`. */
export function* evalAsFile(interp: Interp, path: string, script: Script, mode: Mode = 'compiled'): Task {
  const outer = interp.scriptFile;
  interp.scriptFile = path;
  try {
    return yield evalParsed(interp, script, mode);
  } catch (thrown) {
    const outcome = toCompletion(thrown);
    if (outcome.code === RETURN) return completeReturn(interp, outcome);
    throw inFile(outcome, path);
  } finally {
    interp.scriptFile = outer;
  }
}

export function sourceFile(interp: Interp, path: string, encoding?: string, mode?: Mode): Task {
  return evalAsFile(interp, path, parseFile(interp, path, readScript(interp, path, encoding)), mode);
}

export const sourceCommands: CommandTable = {
  source: unsafe(
    command(USAGE, 1, 3, (interp, words) => {
      if (words.length === 2) return sourceFile(interp, str(words[1]));
      if (words.length === 3) throw wrongArgs(words, 1, USAGE);
      toKeyword(words[1], ['-encoding'], 'option', true);
      return sourceFile(interp, str(words[3]), str(words[2]));
    }),
  ),
};
