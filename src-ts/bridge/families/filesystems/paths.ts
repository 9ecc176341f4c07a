/** The syntax of paths, and the working directory. */
import { quietly } from '../../../io/files/filesystems.js';
import { joinPath, rootOf, splitPath } from '../../../io/files/paths.js';
import { whileDoing } from '../../../io/posix.js';
import { toStrings } from '../../../value/containers.js';
import { List } from '../../../value/list.js';
import { str } from '../../../value/value.js';
import type { ApiFamily, Bridge } from '../../bridge.js';
import { NULL, type Pointer } from '../../memory.js';
import { requireTrust } from '../interps/confinement.js';
import { storeInt } from '../support/buffers.js';
import { pathOnOffer } from './procedures.js';
import { filesFor } from './registration.js';

const [ABSOLUTE, RELATIVE] = [0, 1];

function joined(bridge: Bridge, parts: readonly string[]): Pointer {
  return bridge.values.createUnshared(joinPath(parts, filesFor(bridge).volumes));
}

export const pathApi = {
  Tcl_FSGetPathType: (bridge, path) =>
    rootOf(bridge.values.readText(path), filesFor(bridge).volumes) === undefined ? RELATIVE : ABSOLUTE,

  Tcl_FSJoinPath(bridge, list, count) {
    const parts = quietly(() => toStrings(bridge.values.read(list)));
    return parts ? joined(bridge, count < 0 ? parts : parts.slice(0, count)) : NULL;
  },

  Tcl_FSJoinToPath(bridge, base, count, objv) {
    const { values } = bridge;
    return joined(bridge, [...(base === NULL ? [] : [values.readText(base)]), ...values.readAll(objv, count).map(str)]);
  },

  Tcl_FSSplitPath(bridge, path, countOut) {
    const parts = splitPath(bridge.values.readText(path), filesFor(bridge).volumes);
    storeInt(bridge, countOut, parts.length);
    return bridge.values.createUnshared(List.of(parts));
  },

  Tcl_FSEqualPaths(bridge, first, second) {
    if (first === second || first === NULL || second === NULL) return Number(first === second);
    const [one, other] = [first, second].map((path) => bridge.values.readText(path));
    const files = filesFor(bridge);
    return Number(one === other || quietly(() => files.normalize(one) === files.normalize(other)) === true);
  },

  Tcl_FSGetNormalizedPath(bridge, interp, path) {
    requireTrust(bridge, 'Tcl_FSGetNormalizedPath');
    if (path === bridge.state(pathOnOffer).obj) return path;
    const normalized = filesFor(bridge, interp).normalize(bridge.values.readText(path));
    return bridge.loans.lend(`path ${normalized}`, normalized);
  },

  Tcl_FSGetTranslatedPath(bridge, interp, path) {
    requireTrust(bridge, 'Tcl_FSGetTranslatedPath');
    const files = filesFor(bridge, interp);
    return bridge.values.retain(joined(bridge, [files.expandHome(bridge.values.readText(path))]));
  },

  Tcl_FSListVolumes: (bridge) => bridge.values.createUnshared(List.of([...filesFor(bridge).volumes, '/'])),

  Tcl_FSGetCwd(bridge, interp) {
    requireTrust(bridge, 'Tcl_FSGetCwd');
    try {
      return bridge.values.retain(bridge.values.createUnshared(filesFor(bridge, interp).workingDirectory()));
    } catch (thrown) {
      throw whileDoing('error getting working directory name', thrown);
    }
  },
} satisfies ApiFamily;
