/** Calls that are likely to be method calls: `$object method` and `my method`. */
import { MessageSite } from '../runtime/receiver.js';
import type { CommandNode } from '../syntax/tree.js';
import type { Atom, Emitter } from './emitter.js';
import { textOf } from './words.js';

/**
 * Code for a call that goes straight to the object where it can, and is `ordinary` otherwise. `name` is the
 * command's name if that is literal, and `first` its value.
 */
export function messageOr(
  out: Emitter,
  node: CommandNode,
  name: string | undefined,
  first: Atom,
  words: string,
  ordinary: string,
): string {
  const isFixed = textOf(node.words.at(1)) !== undefined && !node.expanded?.some((position) => position <= 1);
  const operands = isFixed ? `${words}, ${out.constant(new MessageSite())}` : words;
  if (name === 'my') return `(n.lookupKey.shared ? n.owner.receiveFromSelf(${operands}) : ${ordinary})`;
  if (name !== undefined) return ordinary;
  const isObject = `typeof ${first} === 'object' && ${first}.isReceiverName === true && ${first}.receiver?.interp === I`;
  return `(${isObject} ? ${first}.receiver.receive(${operands}) : ${ordinary})`;
}
