/** Operations on files. A WebAssembly module reaches only those in the filesystems that it has registered itself. */
import { sourceFile } from '../../../commands/files/source.js';
import { attributesOf } from '../../../io/files/attributes.js';
import { matchesTypes, matchInDirectory } from '../../../io/files/glob.js';
import { openFileChannel, parseAccess } from '../../../io/files/open.js';
import {
  copyFile,
  copyTree,
  makeDirectory,
  makeLink,
  removeDirectory,
  removeFile,
  renameFile,
  TreeError,
} from '../../../io/files/operations.js';
import { childOf } from '../../../io/files/paths.js';
import { PosixError } from '../../../io/posix.js';
import { drive } from '../../../runtime/fiber.js';
import { OK } from '../../../value/errors.js';
import type { ApiFamily, Bridge } from '../../bridge.js';
import { NULL, type Pointer } from '../../memory.js';
import { requireTrust } from '../interps/confinement.js';
import { recordOf } from '../channels/records.js';
import { storePointer } from '../support/buffers.js';
import { interpOf } from '../support/caller.js';
import { asSystemCall, orErrno, settingErrno } from '../support/errno.js';
import { LINK_KINDS } from './c-filesystem.js';
import { filesFor, isOwn } from './registration.js';
import { MOUNT_POINTS, readGlobTypes, writeStatus } from './status.js';

const TIME_SIZE = 8;

/** The path in `obj`, if the extension may use it. `action` words a refusal. */
function pathAt(bridge: Bridge, obj: Pointer, action?: string): string {
  const path = obj === NULL ? '' : bridge.values.readText(obj);
  if (bridge.transport.trusted || (path !== '' && isOwn(bridge, filesFor(bridge).locate(path)[0]))) return path;
  throw new PosixError('EACCES', action && `${action} "${path}"`);
}

/** Only `file copy` and `file rename` go from one filesystem to another. */
function pathsAt(bridge: Bridge, from: Pointer, to: Pointer): [string, string] {
  const files = filesFor(bridge);
  const [source, target] = [pathAt(bridge, from), pathAt(bridge, to)];
  if (files.locate(source)[0] !== files.locate(target)[0]) throw new PosixError('EXDEV');
  return [source, target];
}

/** Like `asSystemCall`, and also names the path at fault. */
function onTree(bridge: Bridge, path: Pointer, culpritOut: Pointer, action: () => void): number {
  return asSystemCall(bridge, () => {
    try {
      action();
    } catch (thrown) {
      const culprit = thrown instanceof TreeError ? thrown.path : bridge.values.read(path);
      if (culpritOut !== NULL)
        storePointer(bridge, culpritOut, bridge.values.retain(bridge.values.createUnshared(culprit)));
      throw thrown;
    }
  });
}

function findMatches(bridge: Bridge, directory: string, pattern: string | undefined, data: Pointer): string[] {
  const files = filesFor(bridge);
  if (data !== NULL && bridge.memory.int(data) === MOUNT_POINTS)
    return files.claimants.flatMap((claimant) =>
      claimant.mountPoints(files.normalize(directory || '.'), pattern ?? '*'),
    );
  const types = data === NULL ? undefined : readGlobTypes(bridge.memory, data);
  if (!pattern) return matchesTypes(files, directory, types) ? [directory] : [];
  return matchInDirectory(files, directory || '.', pattern, types).map((name) => childOf(directory, name));
}

export const operationApi = {
  Bridge_Stat: (bridge, path, followLink, fields) =>
    asSystemCall(bridge, () =>
      writeStatus(bridge.memory, fields, filesFor(bridge).status(pathAt(bridge, path), followLink !== 0)),
    ),

  Tcl_FSAccess: (bridge, obj, mode) =>
    asSystemCall(bridge, () => {
      const [files, path] = [filesFor(bridge), pathAt(bridge, obj)];
      if (files.access(path, mode)) return;
      files.status(path);
      throw new PosixError('EACCES');
    }),

  Tcl_FSChdir: (bridge, path) => asSystemCall(bridge, () => filesFor(bridge).changeDirectory(pathAt(bridge, path))),
  Tcl_FSCreateDirectory: (bridge, path) =>
    asSystemCall(bridge, () => makeDirectory(filesFor(bridge), pathAt(bridge, path))),
  Tcl_FSDeleteFile: (bridge, path) => asSystemCall(bridge, () => removeFile(filesFor(bridge), pathAt(bridge, path))),
  Tcl_FSCopyFile: (bridge, from, to) =>
    asSystemCall(bridge, () => copyFile(filesFor(bridge), ...pathsAt(bridge, from, to))),
  Tcl_FSRenameFile: (bridge, from, to) =>
    asSystemCall(bridge, () => renameFile(filesFor(bridge), ...pathsAt(bridge, from, to))),
  Tcl_FSCopyDirectory: (bridge, from, to, culprit) =>
    onTree(bridge, from, culprit, () => copyTree(filesFor(bridge), ...pathsAt(bridge, from, to))),

  Tcl_FSRemoveDirectory: (bridge, path, recursive, culprit) =>
    onTree(bridge, path, culprit, () => removeDirectory(filesFor(bridge), pathAt(bridge, path), recursive !== 0)),

  Tcl_FSUtime: (bridge, path, times) =>
    asSystemCall(bridge, () => {
      const [atime, mtime] = [0, TIME_SIZE].map((at) =>
        times === NULL ? Math.floor(Date.now() / 1000) : bridge.memory.wide(times, at),
      );
      filesFor(bridge).setTimes(pathAt(bridge, path), atime, mtime);
    }),

  Tcl_FSLink: (bridge, obj, target, kinds) =>
    orErrno(bridge, NULL, () => {
      const [files, path] = [filesFor(bridge), pathAt(bridge, obj)];
      if (target === NULL) return bridge.values.retain(bridge.values.createUnshared(files.readLink(path)));
      if ((kinds & (LINK_KINDS.symbolic | LINK_KINDS.hard)) === 0) throw new PosixError('ENODEV');
      makeLink(files, path, bridge.values.readText(target), kinds & LINK_KINDS.symbolic ? 'symbolic' : 'hard');
      return target;
    }),

  Tcl_FSMatchInDirectory(bridge, _interp, list, path, pattern, types) {
    const directory = pathAt(bridge, path, "couldn't read directory");
    for (const match of findMatches(bridge, directory, bridge.memory.optionalString(pattern), types))
      bridge.shim.Tcl_ListObjAppendElement(NULL, list, bridge.values.createUnshared(match));
    return OK;
  },

  Tcl_FSFileAttrsGet(bridge, interp, index, obj, out) {
    const path = pathAt(bridge, obj, 'could not read');
    storePointer(
      bridge,
      out,
      bridge.values.createUnshared(attributesOf(filesFor(bridge), path).get(interpOf(bridge, interp), path, index)),
    );
    return OK;
  },

  Tcl_FSFileAttrsSet(bridge, interp, index, obj, value) {
    const path = pathAt(bridge, obj, 'could not read');
    attributesOf(filesFor(bridge), path).set(interpOf(bridge, interp), path, index, bridge.values.read(value));
    return OK;
  },

  Tcl_FSOpenFileChannel: (bridge, interp, obj, mode, permissions) =>
    settingErrno(bridge, () => {
      const path = pathAt(bridge, obj, "couldn't open");
      return recordOf(
        bridge,
        openFileChannel(interpOf(bridge, interp), path, parseAccess(bridge.memory.string(mode)), permissions).base,
      );
    }),

  Tcl_FSEvalFileEx(bridge, interp, obj, encoding) {
    requireTrust(bridge, 'Tcl_FSEvalFileEx');
    const guest = bridge.guest(interp);
    const path = bridge.values.readText(obj);
    guest.setResult(drive(sourceFile(guest.interp, path, bridge.memory.optionalString(encoding))));
    return OK;
  },
} satisfies ApiFamily;
