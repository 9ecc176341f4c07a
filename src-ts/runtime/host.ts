import type { ChannelDriver } from './channel-driver.js';
import type { HostFiles } from './host-files.js';
import type { HostLoader } from './host-loader.js';
import type { HostPlatform } from './host-platform.js';
import type { HostEvents, HostLibraries, HostProcesses, HostSockets } from './host-system.js';

/** All that an interpreter asks of the world outside. Node and browsers each have one in `host/`. */
export interface Host {
  readonly files: HostFiles;
  readonly platform: HostPlatform;
  readonly loader: HostLoader;
  /** The environment variables. Changes reach child processes. */
  readonly env: Record<string, string | undefined>;
  readonly events: HostEvents;
  readonly libraries: HostLibraries;
  readonly processes?: HostProcesses;
  readonly sockets?: HostSockets;
  /** The driver for stdin (0), stdout (1) or stderr (2). It is asked for once. */
  standardStream(index: number): ChannelDriver | undefined;
  /** Whether `exit` ends the whole process, as it does in the shell. */
  readonly ownsProcess?: boolean;
  exit(status: number): never;
}
