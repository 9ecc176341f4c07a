import { command, type CommandTable } from '../../runtime/builtin.js';
import { toInt } from '../../value/number.js';
import { str } from '../../value/value.js';

export const shellCommands: CommandTable = {
  exit: command('?returnCode?', 0, 1, (interp, words) => interp.host.exit(toInt(words.at(1) ?? 0))),

  puts: command('string', 1, 1, (interp, words) => {
    interp.host.writeOutput(`${str(words[1])}\n`);
    return '';
  }),
};
