import { compilerFor, createInterp, type Tier } from '../api/create-interp.js';
import { readScript } from '../commands/files/source.js';
import { nodeHost } from '../host/node/node-host.js';
import { evalParsed } from '../runtime/evaluator.js';
import { drive } from '../runtime/fiber.js';
import { completeTopLevel } from '../runtime/outcome.js';
import { setVar } from '../runtime/variables.js';
import { parseScript } from '../syntax/parser.js';
import { ScriptError } from '../value/errors.js';
import { List } from '../value/list.js';

const [file, ...args] = process.argv.slice(2);
const interp = createInterp(nodeHost, compilerFor((process.env.TCLBRIDGE_TIER ?? 'auto') as Tier));
setVar(interp, 'argv', List.of(args));
setVar(interp, 'argv0', file);
setVar(interp, 'argc', args.length);
interp.scriptFile = file;
try {
  try {
    drive(evalParsed(interp, parseScript({ text: readScript(interp, file), file }), 'direct'));
  } catch (thrown) {
    completeTopLevel(interp, thrown);
  }
} catch (error) {
  if (!(error instanceof ScriptError)) throw error;
  console.error(`${error.errorInfo}\n    (file "${file}" line ${error.line})`, error.cause ?? '');
  process.exitCode = 1;
}
