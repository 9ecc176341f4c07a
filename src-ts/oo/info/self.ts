/** What `self` and `info object call` tell of call chains. */
import { ScriptError } from '../../value/errors.js';
import { toKeyword } from '../../value/keyword.js';
import { List } from '../../value/list.js';
import type { Value } from '../../value/value.js';
import { callIn, type MethodCall } from '../call.js';
import type { Chain, Link } from '../chains.js';
import type { Definitions } from '../definitions.js';

const QUESTIONS = ['call', 'caller', 'class', 'filter', 'method', 'namespace', 'next', 'object', 'target'] as const;

function roleOf({ filterDeclarer, chain, method }: Link): string {
  if (filterDeclarer) return 'filter';
  if (chain.kind === 'unknown') return 'unknown';
  return method.visibility === 'private' ? 'private' : 'method';
}

export function describeChain({ links }: Chain): Value {
  const describe = (link: Link): Value => {
    const { declarer, body } = link.method;
    return List.of([roleOf(link), link.methodName, declarer.isClass ? declarer.owner.name : 'object', body.typeName]);
  };
  return List.of(links.map(describe));
}

function identify(link: Link | undefined): Value {
  return link ? List.of([link.method.declarer.owner.name, link.methodName]) : '';
}

function unmatched(message: string): ScriptError {
  return new ScriptError(message, 'TCL OO UNMATCHED_CONTEXT');
}

function requireFilter({ filterDeclarer }: Link): Definitions {
  if (!filterDeclarer) throw unmatched('not inside a filtering context');
  return filterDeclarer;
}

export function describeCall({ object, link }: MethodCall, question: Value): Value {
  const { chain, method } = link;
  switch (toKeyword(question, QUESTIONS, 'subcommand')) {
    case 'call':
      return List.of([describeChain(chain), chain.links.indexOf(link)]);
    case 'caller': {
      const caller = callIn(object.interp.frame.caller);
      if (!caller) throw new ScriptError('caller is not an object', 'TCL OO CONTEXT_REQUIRED');
      return List.of([caller.link.method.declarer.owner.name, caller.object.name, caller.link.methodName]);
    }
    case 'class':
      if (!method.declarer.isClass) throw unmatched('method not defined by a class');
      return method.declarer.owner.name;
    case 'filter': {
      const { owner, isClass } = requireFilter(link);
      return List.of([owner.name, isClass ? 'class' : 'object', link.methodName]);
    }
    case 'method':
      return link.methodName;
    case 'namespace':
      return object.namespace.fullName;
    case 'next':
      return identify(link.next);
    case 'object':
      return object.name;
    case 'target':
      requireFilter(link);
      return identify(chain.links.find((each) => !each.filterDeclarer));
  }
}
