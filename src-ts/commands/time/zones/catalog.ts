/** Finds time zones by name. */
import type { Interp } from '../../../runtime/interp.js';
import { findVar, setVar } from '../../../runtime/variables.js';
import { toStrings } from '../../../value/containers.js';
import { ScriptError } from '../../../value/errors.js';
import { List } from '../../../value/list.js';
import { intlZone } from './intl.js';
import { parsePosixZone } from './posix.js';
import { fixedZone, formatOffset, parseOffset, type Zone } from './zone.js';
import { parseZoneinfo } from './zoneinfo.js';

const FOLDERS = ['/usr/share/zoneinfo', '/usr/share/lib/zoneinfo', '/usr/lib/zoneinfo', '/usr/local/etc/zoneinfo'];
/** Scripts may add folders to it. */
const FOLDERS_VARIABLE = '::tcl::clock::ZoneinfoPaths';
const SYSTEM_ZONE_FILE = '/etc/localtime';
const UNIVERSAL = /^:(?:Etc\/)?(GMT|UTC)$/;
const FILE_NAME = /^[\w+-][\w+.-]*(?:\/[\w+-][\w+.-]*)*$/;
const MAX_CACHED = 1000;

export class ZoneCatalog {
  private readonly zones = new Map<string, Zone>();
  private readonly systemFolders: readonly string[];
  private hostZone: Zone | undefined = undefined;

  constructor(private readonly interp: Interp) {
    this.systemFolders = FOLDERS.filter((folder) => interp.host.files.status(folder, true));
    if (interp.safe || findVar(interp, FOLDERS_VARIABLE) !== undefined) return;
    setVar(interp, FOLDERS_VARIABLE, List.of([...this.systemFolders]));
  }

  /** An empty name means the zone that the environment or the system chooses. */
  get(name: string): Zone {
    const { env } = this.interp.host;
    const chosen = name || env.TCL_TZ || env.TZ;
    if (!chosen) return this.systemZone();
    const zone = this.find(chosen);
    if (zone) return zone;
    throw new ScriptError(`time zone ${chosen.startsWith(':') ? `"${chosen}"` : chosen} not found`, [
      'CLOCK',
      'badTimeZone',
      chosen,
    ]);
  }

  private find(name: string): Zone | undefined {
    if (name === ':localtime') return this.localZone();
    const zone = this.zones.get(name) ?? this.create(name);
    if (this.zones.size >= MAX_CACHED) this.zones.clear();
    if (zone) this.zones.set(name, zone);
    return zone;
  }

  private create(name: string): Zone | undefined {
    const universal = UNIVERSAL.exec(name);
    if (universal) return fixedZone(0, universal[1]);
    if (name === `:${SYSTEM_ZONE_FILE}`) return this.systemZone();
    if (name.startsWith(':')) return this.load(name.slice(1));
    const offset = parseOffset(name);
    return offset === undefined ? (parsePosixZone(name) ?? this.find(`:${name}`)) : fixedZone(offset, name);
  }

  private load(name: string): Zone | undefined {
    if (!FILE_NAME.test(name)) return undefined;
    const listed = this.interp.safe ? undefined : findVar(this.interp, FOLDERS_VARIABLE);
    for (const folder of listed === undefined ? this.systemFolders : toStrings(listed)) {
      const zone = this.read(`${folder}/${name}`);
      if (zone) return zone;
    }
    return this.systemFolders.length === 0 ? intlZone(name) : undefined;
  }

  private read(path: string): Zone | undefined {
    let data: Uint8Array;
    try {
      data = this.interp.host.files.readFile(path);
    } catch {
      return undefined;
    }
    return parseZoneinfo(data);
  }

  private systemZone(): Zone {
    return (this.hostZone ??= this.read(SYSTEM_ZONE_FILE) ?? intlZone() ?? fixedZone(0));
  }

  /** The zone as C's `localtime` has it, which Tcl knows by its offsets alone. */
  private localZone(): Zone {
    const { TZ: name } = this.interp.host.env;
    const zone = name && name !== ':localtime' ? (this.find(name) ?? fixedZone(0)) : this.systemZone();
    return (time) => {
      const { offset } = zone(time);
      return { offset, name: formatOffset(offset) };
    };
  }
}
