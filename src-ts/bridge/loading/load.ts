import { command, type CommandTable } from '../../runtime/builtin.js';
import { ScriptError } from '../../value/errors.js';
import { str } from '../../value/value.js';
import { api } from '../families/index.js';
import { Bridge } from '../bridge.js';
import { NativeTransport, type Addon } from '../transport/native.js';

let nativeBridge: Bridge | undefined;

export const loadCommands: CommandTable = {
  load: command('fileName prefix', 2, 2, (interp, words) => {
    const addon = interp.host.loader.addon() as Addon;
    const bridge = (nativeBridge ??= new Bridge(new NativeTransport(addon), api));
    const library = addon.open(str(words[1]), false);
    if (typeof library === 'string') throw new ScriptError(`couldn't load file "${str(words[1])}": ${library}`);
    const guest = bridge.guestFor(interp);
    return guest.complete(bridge.transport.callInt(addon.symbol(library, `${str(words[2])}_Init`), guest.pointer));
  }),
};
