import { existsSync } from 'node:fs';
import { hostname, machine, release, type, userInfo } from 'node:os';
import type { HostPlatform } from '../../runtime/host-platform.js';
import { packageRoot } from './addon.js';

const MULTIARCH: Readonly<Record<string, string | undefined>> = {
  x64: 'x86_64-linux-gnu',
  arm64: 'aarch64-linux-gnu',
  arm: 'arm-linux-gnueabihf',
  ia32: 'i386-linux-gnu',
  ppc64: 'powerpc64le-linux-gnu',
};

/** The conventions of Debian, then Fedora, then macOS, and last that of Tcl built from source. */
const candidates = (): string[] => [
  '/usr/local/lib/tcltk',
  '/usr/local/share/tcltk',
  `/usr/lib/tcltk/${MULTIARCH[process.arch] ?? `${process.arch}-linux-gnu`}`,
  '/usr/lib/tcltk',
  '/usr/share/tcltk',
  '/usr/lib/tcltk/tcl8.6',
  '/usr/lib64/tcl8.6',
  '/usr/share/tcl8.6',
  '/opt/homebrew/opt/tcl-tk@8/lib',
  '/usr/local/opt/tcl-tk@8/lib',
  '/Library/Tcl',
  '/usr/local/lib',
  '/usr/lib',
];

let packageDirectories: readonly string[] | undefined;

function user(): string {
  try {
    return userInfo().username;
  } catch {
    // Containers often run under an id that has no account.
    return '';
  }
}

export const nodePlatform: HostPlatform = {
  os: type,
  osVersion: release,
  machine,
  hostName: hostname,
  user,
  executable: () => `${packageRoot}/bin/tclbridge.cjs`,
  packageDirectories: () => (packageDirectories ??= candidates().filter((path) => existsSync(path))),
};
