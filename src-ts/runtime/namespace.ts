import { TextCache } from '../value/cache.js';
import { ScriptError } from '../value/errors.js';
import { globMatch } from '../value/glob-match.js';
import { intern } from '../value/intern.js';
import { str, type Obj, type Value } from '../value/value.js';
import type { Command } from './command.js';
import type { Interp } from './interp.js';
import { NamespaceVariables } from './namespace-variables.js';

export interface LookupKey {
  readonly shared: boolean;
}

/** The object system, which puts off entering commands and namespaces until something looks for them. */
export interface NamespaceOwner {
  /** Enters whatever has been put off. It is called when an `incomplete` namespace is looked into. */
  complete(): void;
  /** Hears of each new command and child. */
  noteName?(name: string): void;
}

const NONE: readonly never[] = [];

export class Namespace {
  readonly variables: NamespaceVariables = new NamespaceVariables(this);
  /** Change it through `setCommandPath`. */
  path: readonly Namespace[] = NONE;
  exportPatterns: readonly string[] = NONE;
  /** Increment it whenever the set of exported commands may have changed. */
  exportEpoch = 0;
  unknownHandler: Value | undefined = undefined;
  /**
   * Namespaces with the same key resolve every command name alike, apart from their own commands, and so
   * share call-site caches. The object system gives its fresh namespaces a common key; any change
   * to the commands, a new child, or setting a path gives the namespace a key of its own.
   */
  lookupKey: LookupKey = { shared: false };
  /** Frames that are running in it. A deleted namespace keeps its contents until they have ended. */
  activeFrames = 0;
  state: 'alive' | 'dying' | 'emptying' | 'dead' = 'alive';
  /** Run as deletion begins, while the namespace is still whole. */
  beforeDelete: (() => void)[] | undefined = undefined;
  /** Run once it has been emptied. */
  afterDelete: (() => void)[] | undefined = undefined;
  owner: NamespaceOwner | undefined = undefined;
  incomplete = false;
  private childTable: Map<string, Namespace> | undefined = undefined;
  private commandTable: Map<string, Command> | undefined = undefined;
  private readonly label: Value;
  private tail: string | undefined;

  /**
   * In place of its name, it may be given a value that spells out its full name when asked. Then it is
   * unlisted: it cannot be found by name until it is given to its parent's `adopt`.
   */
  constructor(
    readonly interp: Interp,
    name: string | Obj,
    readonly parent: Namespace | undefined,
  ) {
    const isListed = typeof name === 'string';
    this.label = isListed ? (parent?.qualify(name) ?? '::') : name;
    this.tail = isListed ? name : undefined;
    if (isListed) parent?.adopt(this);
  }

  get name(): string {
    return (this.tail ??= tailOf(this.fullName));
  }

  get fullName(): string {
    return str(this.label);
  }

  get children(): Map<string, Namespace> {
    if (this.incomplete) this.complete();
    return (this.childTable ??= new Map());
  }

  /** Change it through `command-table.ts`, which keeps call sites in step. */
  get commands(): Map<string, Command> {
    if (this.incomplete) this.complete();
    return (this.commandTable ??= new Map());
  }

  adopt(child: Namespace): void {
    this.children.set(child.name, child);
    this.unshareLookups();
    this.owner?.noteName?.(child.name);
  }

  private complete(): void {
    this.incomplete = false;
    this.owner?.complete();
  }

  unshareLookups(): void {
    if (this.lookupKey.shared) this.lookupKey = { shared: false };
  }

  exports(name: string): boolean {
    return this.exportPatterns.some((pattern) => globMatch(pattern, name));
  }

  qualify(name: string): string {
    return this.parent ? `${this.fullName}::${name}` : `::${name}`;
  }
}

interface Path {
  readonly name: string;
  /** An absolute name starts with an empty part. The last part is the tail. */
  readonly parts: readonly string[];
  /** For an absolute name: its qualifier, as it was found after so many `removals`. */
  qualifier: Namespace | undefined;
  removals: number;
}

const COLON = 0x3a;
/** V8 copies a shorter substring. A longer one points into its parent, and is slow to compare. */
const MIN_SLICE_LENGTH = 13;
const paths = new TextCache<Path>(2048, (name) => ({
  name,
  parts: splitName(name),
  qualifier: undefined,
  removals: 0,
}));
/** One name is usually asked about several times in a row. */
let lastPath = paths.get('');
let removals = 0;

/** Call when a namespace can no longer be reached by its name. */
export function noteRemoval(namespace: Namespace): void {
  removals++;
  if (namespace.parent) return;
  // The paths must not keep a deleted interpreter alive.
  paths.clear();
  lastPath = paths.get('');
}

function splitName(name: string): string[] {
  const parts: string[] = [];
  let start = 0;
  for (let at = name.indexOf('::'); at >= 0; at = name.indexOf('::', start)) {
    parts.push(name.slice(start, at));
    start = at + 2;
    while (start < name.length && name.charCodeAt(start) === COLON) start++;
  }
  parts.push(name.slice(start));
  return parts.map((part) => (part.length < MIN_SLICE_LENGTH ? part : intern(part)));
}

function partsOf(name: string): readonly string[] {
  if (name !== lastPath.name) lastPath = paths.get(name);
  return lastPath.parts;
}

/** For names, which are short, this loop is several times quicker than a call of `lastIndexOf`. */
export function isQualified(name: string): boolean {
  for (let i = name.length - 1; i > 0; i--) {
    if (name.charCodeAt(i) === COLON && name.charCodeAt(i - 1) === COLON) return true;
  }
  return false;
}

/** `namespace tail`. */
export function tailOf(name: string): string {
  if (!isQualified(name)) return name;
  const parts = partsOf(name);
  return parts[parts.length - 1];
}

/** `namespace qualifiers`. */
export function qualifiersOf(name: string): string {
  let end = Math.max(name.lastIndexOf('::'), 0);
  while (end > 0 && name[end - 1] === ':') end--;
  return name.slice(0, end);
}

function walk(from: Namespace, parts: readonly string[], count: number, create: boolean): Namespace | undefined {
  let namespace: Namespace | undefined = from;
  for (let i = 0; i < count && namespace; i++) {
    const parent: Namespace = namespace;
    if (parts[i] === '') namespace = i === 0 ? from.interp.globalNamespace : parent;
    else
      namespace = parent.children.get(parts[i]) ?? (create ? new Namespace(from.interp, parts[i], parent) : undefined);
  }
  return namespace;
}

/** The namespace that holds the command or variable `name`, starting at `from` unless it is absolute. */
export function findQualifier(from: Namespace, name: string): Namespace | undefined {
  if (!isQualified(name)) return from;
  const parts = partsOf(name);
  const path = lastPath;
  if (path.removals === removals && path.qualifier?.interp === from.interp) return path.qualifier;
  const qualifier = walk(from, parts, parts.length - 1, false);
  path.qualifier = parts[0] === '' ? qualifier : undefined;
  path.removals = removals;
  return qualifier;
}

/** Like `findQualifier`, creating the namespaces that are missing. */
export function ensureQualifier(from: Namespace, name: string): Namespace {
  if (!isQualified(name)) return from;
  const parts = partsOf(name);
  return walk(from, parts, parts.length - 1, true) ?? from;
}

/** Unlike the names of commands and variables, a relative namespace name has no global fall-back. */
export function findNamespace(from: Namespace, name: string): Namespace | undefined {
  if (name === '') return from.parent ? undefined : from;
  const parts = partsOf(name);
  return walk(from, parts, parts.length, false);
}

export function ensureNamespace(from: Namespace, name: string): Namespace {
  if (name === '' && from.parent) {
    const message = `can't create namespace "": only global namespace can have empty name`;
    throw new ScriptError(message, 'TCL OPERATION NAMESPACE CREATEGLOBAL');
  }
  return name === '' ? from : ensureQualifier(from, `${name}::`);
}

export function getNamespace(from: Namespace, name: string): Namespace {
  const namespace = findNamespace(from, name);
  if (namespace) return namespace;
  const where = name.startsWith('::') ? '' : ` in "${from.fullName}"`;
  throw new ScriptError(`namespace "${name}" not found${where}`, ['TCL', 'LOOKUP', 'NAMESPACE', name]);
}
