import { registerChannel, unregisterChannel } from '../../io/channels/registry.js';
import { firstFailure } from '../../io/channels/channel.js';
import { runInBackground } from '../../io/events/background-errors.js';
import { openClient, openServer, toPort } from '../../io/sockets.js';
import { command, MANY, unsafe, type CommandTable } from '../../runtime/builtin.js';
import { Callback } from '../../runtime/callback.js';
import { formatUsage } from '../../runtime/command.js';
import type { SocketAddress } from '../../runtime/host-system.js';
import type { Interp } from '../../runtime/interp.js';
import type { Task } from '../../runtime/step.js';
import { ScriptError } from '../../value/errors.js';
import { toKeyword } from '../../value/keyword.js';
import { str, type Value } from '../../value/value.js';

const FORMS = ['?-myaddr addr? ?-myport myport? ?-async? host port', '-server command ?-myaddr addr? port'];

function serve(interp: Interp, local: SocketAddress, script: Value): string {
  const callback = new Callback(script);
  const server = openServer(interp, local, (channel, address, port) => {
    if (interp.deleted) channel.close();
    else registerChannel(interp, channel);
    const hangUp = (): void => void firstFailure([() => unregisterChannel(interp, channel)]);
    return runInBackground(interp, () => callback.call(interp, [channel.name, address, port]), hangUp);
  });
  return registerChannel(interp, server).name;
}

export const socketCommands: CommandTable = {
  socket: unsafe(
    command('', 0, MANY, function* (interp, words): Task {
      const options = new Map<string, Value>();
      let next = 1;
      while (next < words.length && str(words[next]).startsWith('-')) {
        const option = toKeyword(words[next++], ['-async', '-myaddr', '-myport', '-server'], 'option', true);
        if (option !== '-async' && next === words.length)
          throw new ScriptError(`no argument given for ${option} option`);
        options.set(option, option === '-async' ? 1 : words[next++]);
        if (options.has('-async') && options.has('-server'))
          throw new ScriptError('cannot set -async option for server sockets');
      }
      const script = options.get('-server');
      const myPort = toPort(interp, options.get('-myport') ?? 0);
      if (script !== undefined && myPort !== 0) throw new ScriptError('option -myport is not valid for servers');
      if (words.length - next !== (script === undefined ? 2 : 1)) {
        const forms = FORMS.map((form) => `"${formatUsage(words, 1, form)}"`);
        throw new ScriptError(`wrong # args: should be ${forms.join(' or ')}`, 'TCL WRONGARGS');
      }
      const port = toPort(interp, words[words.length - 1]);
      const myHost = options.get('-myaddr')?.toString();
      if (script !== undefined) return serve(interp, { host: myHost, port }, script);
      const remote = { host: str(words[next]), port };
      const channel = yield* openClient(interp, remote, { host: myHost, port: myPort }, options.has('-async'));
      return registerChannel(interp, channel).name;
    }),
  ),
};
