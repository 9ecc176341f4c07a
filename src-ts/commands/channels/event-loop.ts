import { command, unsafe, type CommandTable } from '../../runtime/builtin.js';
import type { Task } from '../../runtime/step.js';
import { obtainVar } from '../../runtime/var-lookup.js';
import { addVarTrace, removeVarTrace, type VarTrace } from '../../runtime/var-traces.js';
import { callBgerror } from '../../io/events/background-errors.js';
import { ALL_EVENTS, IDLE_EVENTS, notifierOf } from '../../io/events/notifier.js';
import { handleEventsUntil, handlePendingEvents } from '../../io/events/waiting.js';
import { exitProcess } from '../../io/exit.js';
import { ScriptError } from '../../value/errors.js';
import { toKeyword } from '../../value/keyword.js';
import { toInt } from '../../value/number.js';
import { str } from '../../value/value.js';

export const eventLoopCommands: CommandTable = {
  vwait: command('name', 1, 1, function* (interp, words): Task {
    const name = str(words[1]);
    let changed = false;
    const trace: VarTrace = {
      operations: ['write', 'unset'],
      fire() {
        changed = true;
        notifierOf(interp.host).changed();
      },
    };
    const cell = obtainVar(interp.globalFrame, name, 'trace');
    addVarTrace(cell, trace);
    try {
      if (yield* handleEventsUntil(interp, () => changed)) return '';
    } finally {
      removeVarTrace(cell, trace);
    }
    throw new ScriptError(`can't wait for variable "${name}": would wait forever`, 'TCL EVENT NO_SOURCES');
  }),

  update: command('?idletasks?', 0, 1, (interp, words) => {
    if (words.length === 2) toKeyword(words[1], ['idletasks']);
    return handlePendingEvents(interp, words.length === 2 ? IDLE_EVENTS : ALL_EVENTS);
  }),

  '::tcl::Bgerror': command('msg options', 2, 2, (interp, words) => callBgerror(interp, words[1], words[2])),

  exit: unsafe(command('?returnCode?', 0, 1, (interp, words) => exitProcess(interp, toInt(words.at(1) ?? 0)))),
};
