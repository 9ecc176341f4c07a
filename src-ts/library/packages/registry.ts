/** What an interpreter knows about packages, and the operations behind `package` and `Tcl_Pkg*`. */
import { evalScript } from '../../runtime/evaluator.js';
import type { Interp } from '../../runtime/interp.js';
import { inFrame } from '../../runtime/levels.js';
import type { Step, Task } from '../../runtime/step.js';
import { ScriptError, toCompletion } from '../../value/errors.js';
import { formatList } from '../../value/list-syntax.js';
import type { Value } from '../../value/value.js';
import { checkVersion, compareVersions, describeRequirements, isStable, satisfies } from './versions.js';

/** A version that `package ifneeded` has announced. */
export interface Offer {
  readonly version: string;
  script: Value;
}

export class Package {
  provided: string | undefined = undefined;
  /** What `Tcl_PkgProvideEx` attached, usually a stub table. It belongs to the bridge. */
  clientData: unknown = undefined;
  /** The version whose script is running. */
  loading: string | undefined = undefined;
  readonly offers: Offer[] = [];

  offerOf(version: string): Offer | undefined {
    return this.offers.find((offer) => compareVersions(offer.version, version) === 0);
  }
}

export class Packages {
  readonly byName = new Map<string, Package>();
  unknownHandler = '';
  preferLatest: boolean;

  constructor(interp: Interp) {
    this.preferLatest = interp.host.env.TCL_PKG_PREFER_LATEST !== undefined;
  }

  obtain(name: string): Package {
    let entry = this.byName.get(name);
    if (!entry) this.byName.set(name, (entry = new Package()));
    return entry;
  }

  /** The offer that `package require` would take. */
  bestOffer(name: string, requirements: readonly string[]): Offer | undefined {
    const offers = this.byName.get(name)?.offers.filter(({ version }) => satisfies(version, requirements)) ?? [];
    offers.sort((a, b) => compareVersions(b.version, a.version));
    return offers.find(({ version }) => this.preferLatest || isStable(version)) ?? offers.at(0);
  }
}

const createPackages = (interp: Interp): Packages => new Packages(interp);

export function packagesOf(interp: Interp): Packages {
  return interp.state(createPackages);
}

export function findPackage(interp: Interp, name: string): Package | undefined {
  return packagesOf(interp).byName.get(name);
}

export function providePackage(interp: Interp, name: string, version: string, clientData?: unknown): void {
  checkVersion(version);
  const entry = packagesOf(interp).obtain(name);
  if (entry.provided !== undefined && compareVersions(entry.provided, version) !== 0) {
    const message = `conflicting versions provided for package "${name}": ${entry.provided}, then ${version}`;
    throw new ScriptError(message, 'TCL PACKAGE VERSIONCONFLICT');
  }
  entry.provided ??= version;
  entry.clientData = clientData ?? entry.clientData;
}

/** `package ifneeded name version script`. */
export function offerPackage(interp: Interp, name: string, version: string, script: Value): void {
  checkVersion(version);
  const entry = packagesOf(interp).obtain(name);
  const offer = entry.offerOf(version);
  if (offer) offer.script = script;
  else entry.offers.push({ version, script });
}

function checkProvided(name: string, version: string, requirements: readonly string[]): string {
  if (satisfies(version, requirements)) return version;
  const message = `version conflict for package "${name}": have ${version}, need${describeRequirements(requirements)}`;
  throw new ScriptError(message, 'TCL PACKAGE VERSIONCONFLICT');
}

/** `package present`. The message for a missing package names `shownVersion`. */
export function presentPackage(
  interp: Interp,
  name: string,
  requirements: readonly string[],
  shownVersion?: string,
): string {
  const version = findPackage(interp, name)?.provided;
  if (version !== undefined) return checkProvided(name, version, requirements);
  const wanted = shownVersion === undefined ? name : `${name} ${shownVersion}`;
  throw new ScriptError(`package ${wanted} is not present`, ['TCL', 'LOOKUP', 'PACKAGE', name]);
}

function evalGlobally(interp: Interp, script: Value): Step {
  return inFrame(interp, interp.globalFrame, () => evalScript(interp, script));
}

function asError(thrown: unknown, lead: string): ScriptError {
  const outcome = toCompletion(thrown);
  if (outcome instanceof ScriptError) return outcome;
  return new ScriptError(`${lead}bad return code: ${outcome.code}`, 'TCL PACKAGE BADRESULT');
}

function* loadBestOffer(interp: Interp, name: string, requirements: readonly string[]): Task {
  const packages = packagesOf(interp);
  const loading = packages.byName.get(name)?.loading;
  if (loading !== undefined) {
    const cycle = `attempt to provide ${name} ${loading} requires ${name}${describeRequirements(requirements)}`;
    throw new ScriptError(`circular package dependency: ${cycle}`, 'TCL PACKAGE CIRCULARITY');
  }
  const offer = packages.bestOffer(name, requirements);
  if (!offer) return '';
  const failed = `attempt to provide package ${name} ${offer.version} failed: `;
  packages.obtain(name).loading = offer.version;
  // The script may forget the package, so its entry is looked up afresh each time.
  try {
    yield evalGlobally(interp, offer.script);
    const { provided } = packages.obtain(name);
    if (provided === undefined) {
      throw new ScriptError(`${failed}no version of package ${name} provided`, 'TCL PACKAGE UNPROVIDED');
    }
    if (compareVersions(provided, offer.version) !== 0) {
      throw new ScriptError(`${failed}package ${name} ${provided} provided instead`, 'TCL PACKAGE WRONGPROVIDE');
    }
    return '';
  } catch (thrown) {
    packages.obtain(name).provided = undefined;
    throw asError(thrown, failed).addContext(`"package ifneeded ${name} ${offer.version}" script`);
  } finally {
    packages.obtain(name).loading = undefined;
  }
}

function* askUnknownHandler(interp: Interp, handler: string, name: string, requirements: readonly string[]): Task {
  try {
    return yield evalGlobally(
      interp,
      `${handler} ${formatList([name, ...(requirements.length ? requirements : ['0-'])])}`,
    );
  } catch (thrown) {
    throw asError(thrown, '').addContext('"package unknown" script');
  }
}

/** `package require`: gives the version. The requirements must be well formed. */
export function* requirePackage(interp: Interp, name: string, requirements: readonly string[]): Task {
  const packages = packagesOf(interp);
  const provided = (): string | undefined => packages.byName.get(name)?.provided;
  if (provided() === undefined) yield loadBestOffer(interp, name, requirements);
  if (provided() === undefined && packages.unknownHandler !== '') {
    yield askUnknownHandler(interp, packages.unknownHandler, name, requirements);
    if (provided() === undefined) yield loadBestOffer(interp, name, requirements);
  }
  const version = provided();
  if (version !== undefined) return checkProvided(name, version, requirements);
  throw new ScriptError(`can't find package ${name}${describeRequirements(requirements)}`, 'TCL PACKAGE UNFOUND');
}
