/** From a call to its chain, and along the chain. */
import { wrongArgs } from '../runtime/command.js';
import type { MessageSite } from '../runtime/receiver.js';
import type { Step, Task } from '../runtime/step.js';
import { ScriptError, withContext } from '../value/errors.js';
import { str, type Value } from '../value/value.js';
import { declarerIn } from './call.js';
import { tableOf, type ChainTable, type Link } from './chains.js';
import type { OoClass } from './definitions.js';
import { methodLookupFailed } from './faults.js';
import type { OoObject } from './object.js';

export interface MappedName {
  readonly name: string;
  /** The call starts at this class's implementation, past any filters and nearer implementations. */
  readonly startClass?: OoClass;
}

/** Chooses the method for each call on one object. It returns undefined to leave the name as it is. */
export type MethodNameMapper = (object: OoObject, name: Value) => MappedName | undefined;

/** Calls the method that `words[1]` names. A call that is not public reaches unexported methods, as `my` does. */
export function send(object: OoObject, words: Value[], isPublic: boolean, site?: MessageSite): Step {
  const known = object.filtering || object.mapper ? undefined : site?.find(object.dispatcher.table);
  const link = (known as Link | undefined) ?? resolve(object, words, isPublic, site);
  return runLink(object, link, words, link.skip);
}

function resolve(object: OoObject, words: Value[], isPublic: boolean, site: MessageSite | undefined): Link {
  if (words.length < 2) {
    const link = tableOf(object.dispatcher).findUnknown(isPublic);
    if (!link) throw wrongArgs(words, 1, 'method ?arg ...?');
    return link.chain.links.find((each) => !each.filterDeclarer) ?? link;
  }
  if (object.mapper) return resolveMapped(object, object.mapper, words[1], isPublic);
  const name = str(words[1]);
  const table = currentTable(object);
  const link = findLink(object, table, name, isPublic);
  if (!object.filtering && !table.privateNames.has(name)) site?.remember(table, link);
  return link;
}

function currentTable(object: OoObject): ChainTable {
  const table = tableOf(object.dispatcher);
  return object.filtering ? table.withoutFilters : table;
}

function findLink({ interp }: OoObject, table: ChainTable, name: string, isPublic: boolean): Link {
  const link =
    table.privateNames.size > 0 ? table.findFrom(declarerIn(interp.frame), name, isPublic) : table.find(name, isPublic);
  if (link) return link;
  throw methodLookupFailed(`impossible to invoke method "${name}": no defined method or unknown method`, name);
}

function resolveMapped(object: OoObject, mapper: MethodNameMapper, word: Value, isPublic: boolean): Link {
  let mapped: MappedName | undefined;
  try {
    mapped = mapper(object, word);
  } catch (thrown) {
    throw withContext(thrown, () => 'while mapping method name');
  }
  const first = findLink(object, currentTable(object), mapped?.name ?? str(word), isPublic);
  const link = mapped?.startClass ? findImplementation(first, mapped.startClass) : first;
  if (!link) throw methodLookupFailed('no valid method implementation', str(word));
  return link;
}

/** The first link, from `start` on, that `cls` declares and that is not a filter. */
export function findImplementation(start: Link | undefined, cls: OoClass): Link | undefined {
  let link = start;
  while (link && (link.filterDeclarer || link.method.declarer !== cls)) link = link.next;
  return link;
}

export function runLink(object: OoObject, link: Link, words: Value[], skip: number): Step {
  if (link.filtering !== object.filtering) return runAcrossFilter(object, link, words, skip);
  return link.method.body.call(object, link, words, skip);
}

function* runAcrossFilter(object: OoObject, link: Link, words: Value[], skip: number): Task {
  const { filtering } = object;
  object.filtering = link.filtering;
  try {
    return yield link.method.body.call(object, link, words, skip);
  } finally {
    object.filtering = filtering;
  }
}

/** Runs the implementation that follows `link`, in the current frame. */
export function runNext(object: OoObject, link: Link, words: Value[], skip: number): Step {
  if (link.next) return runLink(object, link.next, words, skip);
  if (object.interp.deleted) return '';
  const { kind } = link.chain;
  throw new ScriptError(`no next ${kind === 'unknown' ? 'method' : kind} implementation`, 'TCL OO NOTHING_NEXT');
}
