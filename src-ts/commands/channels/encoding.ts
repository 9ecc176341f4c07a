import { command, ensemble, unsafe, type CommandTable } from '../../runtime/builtin.js';
import type { Interp } from '../../runtime/interp.js';
import {
  decodeAll,
  encodeAll,
  encodingNames,
  encodingsOf,
  getEncoding,
  systemEncoding,
  type Encoding,
} from '../../io/encodings/index.js';
import { Bytes, toBytes } from '../../value/bytes.js';
import { toList } from '../../value/containers.js';
import { ScriptError } from '../../value/errors.js';
import { List } from '../../value/list.js';
import { str, type Value } from '../../value/value.js';

function chosenEncoding({ host }: Interp, words: readonly Value[]): Encoding {
  return words.length === 3 ? getEncoding(host, str(words[1])) : systemEncoding(host);
}

export const encodingCommands: CommandTable = {
  encoding: unsafe(
    ensemble('::tcl::encoding', {
      convertfrom: command('?encoding? data', 1, 2, (interp, words) =>
        decodeAll(chosenEncoding(interp, words), toBytes(words[words.length - 1])),
      ),

      convertto: command(
        '?encoding? data',
        1,
        2,
        (interp, words) => new Bytes(encodeAll(chosenEncoding(interp, words), str(words[words.length - 1]))),
      ),

      dirs: unsafe(
        command('?dirList?', 0, 1, ({ host }, words) => {
          if (words.length === 1) return encodingsOf(host).folders;
          try {
            toList(words[1]);
          } catch {
            throw new ScriptError(
              `expected directory list but got "${str(words[1])}"`,
              'TCL OPERATION ENCODING BADPATH',
            );
          }
          return (encodingsOf(host).folders = words[1]);
        }),
      ),

      names: command('', 0, 0, ({ host }) => List.of(encodingNames(host))),

      system: command('?encoding?', 0, 1, ({ host, safe }, words) => {
        if (words.length === 1) return systemEncoding(host).name;
        if (safe) throw new ScriptError('a safe interpreter cannot set the system encoding', 'TCL SAFE SUBCOMMAND');
        encodingsOf(host).system = getEncoding(host, str(words[1]) || 'iso8859-1');
        return '';
      }),
    }),
  ),
};
