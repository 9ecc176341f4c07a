import { invalidateName } from '../../../runtime/command-site.js';
import { setCommandBody } from '../../../runtime/command-table.js';
import type { Command, CommandBody } from '../../../runtime/command.js';
import { Ensemble } from '../../../runtime/ensemble.js';
import { Procedure } from '../../../runtime/procedure.js';
import type { Step, Task } from '../../../runtime/step.js';
import { List } from '../../../value/list.js';
import type { Value } from '../../../value/value.js';
import { Callee } from '../../callee.js';
import { runScheduled } from '../../continuations.js';
import type { Guest } from '../../guest.js';
import { NULL, type Pointer } from '../../memory.js';

/**
 * A command as C sees it: its token, and the fields of `Tcl_CmdInfo`. A procedure that is null here is shown to C as
 * one of the shim's, which takes the token as its client data and leads back to the command.
 */
export class CCommand {
  objProc = NULL;
  objData = NULL;
  stringProc = NULL;
  stringData = NULL;
  deleteProc = NULL;
  deleteData = NULL;
  /** The form of `objProc` that may schedule evaluations. */
  nrProc = NULL;
  /** What a command that is not written in C did before C changed it. */
  original: CommandBody | undefined = undefined;
  private tellsOfDeletion = false;

  constructor(
    readonly guest: Guest,
    readonly command: Command,
    readonly token: Pointer,
  ) {}

  /** Makes the command do what the fields now say. */
  install(): void {
    const { command } = this;
    if (!this.tellsOfDeletion) this.watchDeletion();
    if (command.implementation !== this) {
      if (this.objProc === NULL && !this.original) return;
      this.original ??= command.body;
      // The compiler must no longer take it for what it was.
      command.builtin = command.inlineTest = undefined;
      if (command.implementation instanceof Procedure || command.implementation instanceof Ensemble)
        command.implementation = undefined;
      invalidateName(this.guest.interp, command.name, command);
    }
    setCommandBody(command, this.body());
  }

  private body(): CommandBody {
    if (this.nrProc !== NULL) return (_interp, words) => this.callScheduling(words);
    if (this.objProc === NULL) return (_interp, words) => this.callOriginal(words);
    const callee = new Callee(this.guest, this.objProc, this.objData);
    return (_interp, words) => callee.call(words);
  }

  /** What the command does when it has no `objProc`. */
  callOriginal(words: Value[]): Step {
    const { guest, command } = this;
    if (command.implementation !== this) return (this.original ?? command.body)(guest.interp, words);
    const { bridge } = guest;
    const call = bridge.state(stringCall);
    // The shim reads both pointers before the command can run any other.
    bridge.memory.setPointer(call, 0, this.stringProc);
    bridge.memory.setPointer(call, bridge.memory.pointerSize, this.stringData);
    return new Callee(guest, bridge.addressOf('Bridge_CallStringProc'), call).call(words);
  }

  /** The words last until the last callback has run. */
  private *callScheduling(words: Value[]): Task {
    const { guest } = this;
    const { values, shim, scheduled, stack } = guest.bridge;
    stack.check();
    const list = values.retain(values.createUnshared(List.of(words.slice())));
    try {
      const mark = scheduled.length;
      const code = guest.rewriting(words[0], () =>
        shim.Bridge_CallObjProc(guest.pointer, this.nrProc, this.objData, list),
      );
      return guest.complete(yield* runScheduled(guest, mark, code));
    } finally {
      values.release(list);
    }
  }

  private watchDeletion(): void {
    const { onDelete } = this.command;
    this.tellsOfDeletion = true;
    this.command.onDelete = () => {
      if (this.deleteProc !== NULL) this.guest.bridge.cleanUp(this.deleteProc, this.deleteData);
      onDelete?.();
    };
  }
}

const stringCall = ({ shim, memory }: Guest['bridge']): Pointer => shim.Tcl_Alloc(2 * memory.pointerSize);
