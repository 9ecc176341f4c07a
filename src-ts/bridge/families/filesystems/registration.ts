/** Registering filesystems, and asking which one has a path. */
import { encodeAll, systemEncoding } from '../../../io/encodings/index.js';
import { filesystemsOf, quietly, type Filesystems } from '../../../io/files/filesystems.js';
import type { Mounted } from '../../../io/files/mount.js';
import { ERROR, OK } from '../../../value/errors.js';
import { Bytes } from '../../../value/bytes.js';
import { List } from '../../../value/list.js';
import { str } from '../../../value/value.js';
import type { ApiFamily, Bridge } from '../../bridge.js';
import { NULL, type Pointer } from '../../memory.js';
import { requireTrust } from '../interps/confinement.js';
import { hostOf, interpOf } from '../support/caller.js';
import { CFilesystem } from './c-filesystem.js';
import { Procedures } from './procedures.js';

export function filesFor(bridge: Bridge, interp?: Pointer): Filesystems {
  return filesystemsOf(hostOf(bridge, interp));
}

export function isOwn(bridge: Bridge, filesystem: Mounted | undefined): filesystem is CFilesystem {
  return filesystem instanceof CFilesystem && filesystem.bridge === bridge;
}

function registered(bridge: Bridge): CFilesystem[] {
  return filesFor(bridge).claimants.filter((each) => isOwn(bridge, each));
}

function findRegistered(bridge: Bridge, table: Pointer): CFilesystem | undefined {
  return registered(bridge).find(({ procs }) => procs.table === table);
}

function filesystemWith(bridge: Bridge, path: Pointer): Mounted | undefined {
  return quietly(() => filesFor(bridge).locate(bridge.values.readText(path))[0]);
}

function nativePath(bridge: Bridge, obj: Pointer): Pointer {
  const path = bridge.transport.trusted
    ? quietly(() => filesFor(bridge).nativePath(bridge.values.readText(obj)))
    : undefined;
  if (path === undefined) return NULL;
  const bytes = new Bytes(encodeAll(systemEncoding(hostOf(bridge)), `${path}\0`));
  return bridge.shim.Tcl_GetByteArrayFromObj(bridge.loans.lend(`native path ${path}`, bytes), NULL);
}

export const registrationApi = {
  Tcl_FSRegister(bridge, data, table) {
    requireTrust(bridge, 'Tcl_FSRegister');
    if (table === NULL) return ERROR;
    filesFor(bridge).register(new CFilesystem(new Procedures(bridge, interpOf(bridge), table), data));
    return OK;
  },

  Tcl_FSUnregister(bridge, table) {
    const filesystem = findRegistered(bridge, table);
    if (!filesystem) return ERROR;
    filesFor(bridge).unregister(filesystem);
    filesystem.procs.forgetAll();
    return OK;
  },

  Tcl_FSData: (bridge, table) => findRegistered(bridge, table)?.data ?? NULL,

  Tcl_FSMountsChanged(bridge) {
    for (const { procs } of registered(bridge)) procs.forgetAll();
  },

  Tcl_FSGetFileSystemForPath(bridge, path) {
    const filesystem = filesystemWith(bridge, path);
    if (isOwn(bridge, filesystem)) return filesystem.procs.table;
    return filesystem ? bridge.shim.Bridge_NativeFilesystem() : NULL;
  },

  Tcl_FSFileSystemInfo(bridge, path) {
    const filesystem = filesystemWith(bridge, path);
    return filesystem
      ? bridge.values.createUnshared(List.of(filesystem.describe?.(bridge.values.readText(path)) ?? ['native']))
      : NULL;
  },

  Tcl_FSPathSeparator(bridge, path) {
    const filesystem = filesystemWith(bridge, path);
    return filesystem
      ? bridge.values.createUnshared(filesystem.separator?.(bridge.values.readText(path)) ?? '/')
      : NULL;
  },

  Tcl_FSGetNativePath: nativePath,

  Tcl_FSGetInternalRep(bridge, path, table) {
    if (table === bridge.shim.Bridge_NativeFilesystem()) return nativePath(bridge, path);
    const filesystem = filesystemWith(bridge, path);
    if (!isOwn(bridge, filesystem) || filesystem.procs.table !== table) return NULL;
    return filesystem.procs.representationOf(filesFor(bridge).normalize(bridge.values.readText(path)));
  },

  Tcl_FSNewNativePath(bridge, table, representation) {
    const { memory, shim, values } = bridge;
    if (table === shim.Bridge_NativeFilesystem()) {
      const path = bridge.values.createUnshared(memory.string(representation));
      shim.Tcl_Free(representation);
      return path;
    }
    const procs = findRegistered(bridge, table)?.procs;
    const path = procs?.has('repToPath') ? procs.callPointer('repToPath', representation) : NULL;
    if (path !== NULL) procs?.remember(str(values.read(path)), representation);
    return path;
  },
} satisfies ApiFamily;
