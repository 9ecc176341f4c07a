import type { HostFiles } from './host-files.js';
import type { HostLoader } from './host-loader.js';
import type { HostPlatform } from './host-platform.js';

/** All that an interpreter asks of the world outside. Node and browsers each have one in `host/`. */
export interface Host {
  readonly files: HostFiles;
  readonly platform: HostPlatform;
  readonly loader: HostLoader;
  /** The environment variables. Changes reach child processes. */
  readonly env: Record<string, string | undefined>;
  writeOutput(text: string): void;
  exit(status: number): never;
}
