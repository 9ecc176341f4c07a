/** `info`. Other families add the subcommands that concern them. */
import { command, ensemble, type CommandTable } from '../../runtime/builtin.js';
import { getInterp } from '../../runtime/children.js';
import { findCommand } from '../../runtime/command-site.js';
import type { Interp } from '../../runtime/interp.js';
import { badLevel, frameAtLevel } from '../../runtime/levels.js';
import { Procedure } from '../../runtime/procedure.js';
import { getVar, setVar, varExists } from '../../runtime/variables.js';
import { isComplete } from '../../syntax/parser.js';
import { ScriptError } from '../../value/errors.js';
import { List } from '../../value/list.js';
import { toInt } from '../../value/number.js';
import { fromBoolean, str, type Value } from '../../value/value.js';
import { frameCommand } from './info-frame.js';
import { listingCommands } from './info-listings.js';

function getProcedure(interp: Interp, word: Value): Procedure {
  const name = str(word);
  const implementation = findCommand(interp, name)?.origin.implementation;
  if (implementation instanceof Procedure) return implementation;
  throw new ScriptError(`"${name}" isn't a procedure`, ['TCL', 'LOOKUP', 'PROCEDURE', name]);
}

const subcommands: CommandTable = {
  ...listingCommands,

  args: command('procname', 1, 1, (interp, words) =>
    List.of(getProcedure(interp, words[1]).parameters.map(({ name }) => name)),
  ),

  body: command('procname', 1, 1, (interp, words) => str(getProcedure(interp, words[1]).body)),

  cmdcount: command('', 0, 0, (interp) => interp.countCommands()),

  complete: command('command', 1, 1, (_interp, words) => fromBoolean(isComplete(str(words[1])))),

  coroutine: command('', 0, 0, ({ coroutine }) =>
    coroutine && !coroutine.command.deleted ? coroutine.command.fullName : '',
  ),

  default: command('procname arg varname', 3, 3, (interp, words) => {
    const [, procedure, name, variable] = words.map(str);
    const parameter = getProcedure(interp, procedure).parameters.find((each) => each.name === name);
    if (!parameter) {
      const message = `procedure "${procedure}" doesn't have an argument "${name}"`;
      throw new ScriptError(message, ['TCL', 'LOOKUP', 'ARGUMENT', name]);
    }
    setVar(interp, variable, parameter.fallback ?? '');
    return fromBoolean(parameter.fallback !== undefined);
  }),

  errorstack: command('?interp?', 0, 1, (interp, words) => getInterp(interp, words.at(1) ?? '').errorStack),

  exists: command('varName', 1, 1, (interp, words) => fromBoolean(varExists(interp, str(words[1])))),

  frame: frameCommand,

  level: command('?number?', 0, 1, (interp, words) => {
    const current = interp.frame.level;
    if (words.length === 1) return current;
    const level = toInt(words[1]);
    const frame = frameAtLevel(interp, level > 0 ? level : current + level);
    if (!frame?.caller)
      throw new ScriptError(badLevel(str(words[1])).value, ['TCL', 'LOOKUP', 'STACK_LEVEL', words[1]]);
    return List.of(frame.words.map((word, i) => (i === 0 ? str(word) : word)));
  }),

  patchlevel: command('', 0, 0, (interp) => getVar(interp, 'tcl_patchLevel', undefined, interp.globalFrame)),

  script: command('?filename?', 0, 1, (interp, words) => (interp.scriptFile = words.at(1) ?? interp.scriptFile)),

  tclversion: command('', 0, 0, (interp) => getVar(interp, 'tcl_version', undefined, interp.globalFrame)),
};

export const infoCommands: CommandTable = { info: ensemble('::tcl::info', subcommands) };
