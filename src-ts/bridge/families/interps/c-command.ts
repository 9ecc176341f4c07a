import { invalidateName } from '../../../runtime/command-site.js';
import { setCommandBody, type DeletionListener } from '../../../runtime/command-table.js';
import type { Command, CommandBody } from '../../../runtime/command.js';
import { Ensemble } from '../../../runtime/ensemble.js';
import { Procedure } from '../../../runtime/procedure.js';
import type { Step } from '../../../runtime/step.js';
import type { Value } from '../../../value/value.js';
import type { Bridge } from '../../bridge.js';
import { Callee } from '../../callee.js';
import type { Guest } from '../../guest.js';
import { Signal } from '../../layout.js';
import { NULL, type Pointer } from '../../memory.js';
import { tokensOf } from './command-tokens.js';
import { runScheduled } from './scheduling.js';

/**
 * The procedures of `Tcl_CmdInfo`. One that is null here is shown to C as one of the shim's, which takes the token as
 * its client data and leads back to the command.
 */
export interface Procedures {
  readonly objProc: Pointer;
  /** The form of `objProc` that may schedule evaluations. */
  readonly nrProc: Pointer;
  readonly stringProc: Pointer;
  readonly stringData: Pointer;
  readonly deleteProc: Pointer;
  /** Undefined if it is the same as the command's other client data. */
  readonly deleteData?: Pointer;
  /** What a command that is not written in C did before C changed it. */
  readonly original?: CommandBody;
}

export const NO_PROCEDURES: Procedures = {
  objProc: NULL,
  nrProc: NULL,
  stringProc: NULL,
  stringData: NULL,
  deleteProc: NULL,
};

/** In place of a method's context, this tells the shim that the procedure may schedule. */
const SCHEDULING = -1 as Pointer;

const stringCall = ({ shim, memory }: Bridge): Pointer => shim.Tcl_Alloc(2 * memory.pointerSize);

/** A command as C sees it. Some extensions make one for each of a million nodes, so it is kept small. */
export class CCommand extends Callee implements DeletionListener {
  procedures = NO_PROCEDURES;

  constructor(
    guest: Guest,
    readonly command: Command,
    readonly token: Pointer,
  ) {
    super(guest, NULL, NULL);
  }

  get deleteData(): Pointer {
    return this.procedures.deleteData ?? this.clientData;
  }

  /** `objData` is the client data of `objProc`. */
  define(procedures: Procedures, objData: Pointer): void {
    const { command } = this;
    const { nrProc, objProc } = procedures;
    const { original } = this.procedures;
    this.procedures = procedures;
    this.retarget(nrProc || objProc, objData, nrProc === NULL ? NULL : SCHEDULING);
    if (command.implementation !== this) {
      if (objProc === NULL && !original) return;
      this.procedures = { ...procedures, original: original ?? command.body };
      this.disown();
    }
    setCommandBody(
      command,
      (nrProc || objProc) === NULL ? (_, words) => this.callOriginal(words) : (_, words) => this.call(words),
    );
  }

  /** What the command does when it has no `objProc`. */
  callOriginal(words: Value[]): Step {
    const { guest, command, procedures } = this;
    if (command.implementation !== this) return (procedures.original ?? command.body)(guest.interp, words);
    const { bridge } = guest;
    const call = bridge.state(stringCall);
    // The shim reads both pointers before the command can run any other.
    bridge.memory.setPointer(call, 0, procedures.stringProc);
    bridge.memory.setPointer(call, bridge.memory.pointerSize, procedures.stringData);
    return new Callee(guest, bridge.addressOf('Bridge_CallStringProc'), call).call(words);
  }

  commandDeleted(): void {
    const { bridge, interp } = this.guest;
    if (this.procedures.deleteProc !== NULL) bridge.cleanUp(this.procedures.deleteProc, this.deleteData);
    // C may go on calling the procedure of a built-in command that it has replaced.
    if (this.command.builtin === undefined || interp.deleted) tokensOf(bridge).retire(this);
  }

  protected override conclude(code: number): Step {
    return code === (Signal.evaluationDue as number) ? runScheduled(this.guest) : super.conclude(code);
  }

  /** Keeps the compiler from taking the command for what it was. */
  private disown(): void {
    const { command } = this;
    const { implementation } = command;
    command.builtin = command.inlineTest = undefined;
    if (implementation instanceof Procedure || implementation instanceof Ensemble) command.implementation = undefined;
    invalidateName(this.guest.interp, command.name, command);
  }
}
