import type { HostProcesses } from '../../runtime/host-system.js';
import { DescriptorDriver } from './descriptor.js';
import { allowForks, currentPid } from './forking.js';
import { requireSystem, type System } from './system.js';

const system = (): System => requireSystem('pipes and child processes');

/** A descriptor that did not come from Node. */
class PipeDriver extends DescriptorDriver {
  override readonly type = 'pipe';
}

/** As in C, a string ends at its first NUL. */
function pack(strings: readonly Uint8Array[]): Uint8Array {
  const end = Uint8Array.of(0);
  return Buffer.concat(
    strings.flatMap((bytes) => [bytes.includes(0) ? bytes.subarray(0, bytes.indexOf(0)) : bytes, end]),
  );
}

export const nodeProcesses: HostProcesses = {
  get pid() {
    return currentPid();
  },

  allowForks,

  pipe() {
    const [reader, writer] = system().pipe();
    return [new PipeDriver(reader), new PipeDriver(writer)];
  },

  temporaryFile() {
    try {
      return new PipeDriver(system().temporaryFile(process.env.TMPDIR || '/tmp'));
    } catch {
      return new PipeDriver(system().temporaryFile('/tmp'));
    }
  },

  adopt: (fd) => new DescriptorDriver(fd),

  spawn: ({ words, env, streams, folder }) =>
    system().spawn(
      pack(words),
      pack(env),
      Int32Array.from(streams, (fd) => fd ?? -1),
      folder,
    ),

  wait: (pid, block) => system().wait(pid, block),
};
