/** Channels on descriptors, sockets and processes. */
import type { Channel } from '../../../io/channels/channel.js';
import { createChannel } from '../../../io/channels/registry.js';
import { processesOf } from '../../../io/processes/children.js';
import { createPipe, openCommandChannel } from '../../../io/processes/command-channel.js';
import { adoptSocket, openClient, openServer } from '../../../io/sockets.js';
import { READABLE, WRITABLE } from '../../../runtime/channel-driver.js';
import { driveSubtask } from '../../../runtime/fiber.js';
import { OK } from '../../../value/errors.js';
import type { ApiFamily, Bridge } from '../../bridge.js';
import type { Pointer } from '../../memory.js';
import { storePointer } from '../support/buffers.js';
import { eventHandler } from '../support/callbacks.js';
import { hostOf, interpOf, requireNative } from '../support/caller.js';
import { settingErrno } from '../support/errno.js';
import { recordOf } from './records.js';

const [STDIN, STDOUT, STDERR, ENFORCE_MODE] = [2, 4, 8, 16];

function opening(bridge: Bridge, name: string, open: () => Channel): Pointer {
  requireNative(bridge, name);
  return recordOf(bridge, settingErrno(bridge, open).base);
}

export const systemChannelApi = {
  Bridge_AdoptDescriptor: (bridge, fd, mode) =>
    opening(bridge, 'Tcl_MakeFileChannel', () =>
      createChannel(hostOf(bridge), processesOf(hostOf(bridge)).adopt(fd), mode & (READABLE | WRITABLE)),
    ),

  Tcl_MakeTcpClientChannel: (bridge, fd) =>
    opening(bridge, 'Tcl_MakeTcpClientChannel', () => adoptSocket(interpOf(bridge), fd)),

  Tcl_OpenTcpClient: (bridge, interp, port, address, myAddress, myPort, async) =>
    opening(bridge, 'Tcl_OpenTcpClient', () => {
      const remote = { host: bridge.memory.optionalString(address), port };
      const local = { host: bridge.memory.optionalString(myAddress), port: myPort };
      return driveSubtask(openClient(interpOf(bridge, interp), remote, local, async !== 0));
    }),

  Tcl_OpenTcpServer: (bridge, interp, port, address, proc, data) =>
    opening(bridge, 'Tcl_OpenTcpServer', () => {
      const accept = eventHandler(bridge, proc);
      return openServer(
        interpOf(bridge, interp),
        { host: bridge.memory.optionalString(address), port },
        (channel, peer, peerPort) => {
          bridge.values.withString(peer, (text) => accept(data, recordOf(bridge, channel.base), text, peerPort));
          return '';
        },
      );
    }),

  Tcl_OpenCommandChannel: (bridge, interp, count, argv, flags) =>
    opening(bridge, 'Tcl_OpenCommandChannel', () => {
      const words = bridge.memory.pointers(argv, count).map((word) => bridge.memory.string(word));
      const [input, output, errors, strict] = [STDIN, STDOUT, STDERR, ENFORCE_MODE].map((flag) => (flags & flag) !== 0);
      return openCommandChannel(interpOf(bridge, interp), words, { input, output, errors, strict });
    }),

  Tcl_CreatePipe(bridge, interp, readerOut, writerOut) {
    requireNative(bridge, 'Tcl_CreatePipe');
    const [reader, writer] = createPipe(bridge.guest(interp).interp);
    storePointer(bridge, readerOut, recordOf(bridge, reader.base));
    storePointer(bridge, writerOut, recordOf(bridge, writer.base));
    return OK;
  },
} satisfies ApiFamily;
