/** The host of one `Interp`: the platform's, with the options laid over it. All I/O state hangs on this object. */
import { registerChannel } from '../io/channels/registry.js';
import { standardChannel } from '../io/channels/standard.js';
import { utf8 } from '../io/encodings/utf8.js';
import { MemoryFiles } from '../io/files/memory-files.js';
import type { ChannelDriver } from '../runtime/channel-driver.js';
import type { Host } from '../runtime/host.js';
import type { Interp } from '../runtime/interp.js';
import { inputDriver, outputDriver } from './streams.js';
import type { InterpOptions } from './tclbridge.js';

const streamsOf = ({ stdin, stdout, stderr }: InterpOptions) => [stdin, stdout, stderr] as const;

/** A script that closes a standard channel must not close the application's own. */
function borrowed(driver: ChannelDriver | undefined): ChannelDriver | undefined {
  return driver && Object.assign(driver, { close: undefined });
}

export function embeddedHost(platform: Host, options: InterpOptions, exit: (status: number) => never): Host {
  const { safe, env, files, stdin } = options;
  const host: Host = {
    ...platform,
    ...(safe && { processes: undefined, sockets: undefined }),
    files: files || safe ? new MemoryFiles(Object.entries(files ?? {})) : platform.files,
    env: env || safe ? Object.assign(Object.create(null) as Host['env'], env) : platform.env,
    ownsProcess: false,
    exit,
    standardStream(index) {
      const output = index > 0 && streamsOf(options)[index as 1 | 2];
      if (output) return outputDriver(output);
      if (index === 0 && stdin !== undefined) return inputDriver(host, stdin);
      return safe ? undefined : borrowed(platform.standardStream(index));
    },
  };
  return host;
}

/** The streams that were given speak UTF-8 whatever the locale, and even a safe interpreter gets them. */
export function connectStreams(interp: Interp, options: InterpOptions): void {
  streamsOf(options).forEach((stream, index) => {
    const channel = stream === undefined ? undefined : standardChannel(interp.host, index);
    channel?.setEncoding(utf8);
    if (channel) registerChannel(interp, channel);
  });
}
