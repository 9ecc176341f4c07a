/** `binary encode` and `binary decode`. */
import { command, ensemble, type Builtin, type CommandTable } from '../../../runtime/builtin.js';
import { wrongArgs } from '../../../runtime/command.js';
import { Bytes, toBytes } from '../../../value/bytes.js';
import { ScriptError } from '../../../value/errors.js';
import { toKeyword } from '../../../value/keyword.js';
import { toInt } from '../../../value/number.js';
import { str } from '../../../value/value.js';
import { decodeBase64, decodeHex, decodeUu, encodeBase64, encodeHex, encodeUu } from './codecs.js';

interface Wrapping {
  readonly defaultLength: number;
  readonly minLength: number;
  readonly maxLength: number;
  /** The line breaks that the decoder can skip, if it cannot skip just anything. */
  readonly breaks?: RegExp;
}

function wrapped(encode: typeof encodeBase64, { defaultLength, minLength, maxLength, breaks }: Wrapping): Builtin {
  const usage = '?-maxlen len? ?-wrapchar char? data';
  return command(usage, 1, Infinity, (_interp, words) => {
    if (words.length % 2) throw wrongArgs(words, 1, usage);
    let lineLength = defaultLength;
    let lineBreak = '\n';
    for (let i = 1; i < words.length - 1; i += 2) {
      if (toKeyword(words[i], ['-maxlen', '-wrapchar'], 'option', true) === '-maxlen') lineLength = toInt(words[i + 1]);
      else lineBreak = str(words[i + 1]);
      if (lineLength < minLength || lineLength > maxLength) {
        throw new ScriptError('line length out of range', 'TCL BINARY ENCODE LINE_LENGTH');
      }
      if (breaks && !breaks.test(lineBreak)) {
        throw new ScriptError('invalid wrapchar; will defeat decoding', 'TCL BINARY ENCODE WRAPCHAR');
      }
    }
    return encode(toBytes(words[words.length - 1]), lineLength, lineBreak);
  });
}

function decoding(decode: (text: string, strict: boolean) => Uint8Array): Builtin {
  return command('?options? data', 1, 2, (_interp, words) => {
    const strict = words.length === 3;
    if (strict) toKeyword(words[1], ['-strict'], 'option', true);
    return new Bytes(decode(str(words[words.length - 1]), strict));
  });
}

const encoders = ensemble('::tcl::binary::encode', {
  hex: command('data', 1, 1, (_interp, words) => encodeHex(toBytes(words[1]))),
  uuencode: wrapped(encodeUu, { defaultLength: 61, minLength: 5, maxLength: 85, breaks: /^[\t\v\f\r]*\n?$/ }),
  base64: wrapped(encodeBase64, { defaultLength: 0, minLength: 0, maxLength: Infinity }),
});

const decoders = ensemble('::tcl::binary::decode', {
  hex: decoding(decodeHex),
  uuencode: decoding(decodeUu),
  base64: decoding(decodeBase64),
});

export const binaryEncodingCommands: CommandTable = {
  binary: ensemble('::tcl::binary', {
    encode: { ...encoders, prefixes: false },
    decode: { ...decoders, prefixes: false },
  }),
};
