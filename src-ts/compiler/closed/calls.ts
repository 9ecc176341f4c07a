/** Calls from closed code, which can only go to other closed procedures. */
import { findCommand } from '../../runtime/command-site.js';
import type { Command } from '../../runtime/command.js';
import { Procedure } from '../../runtime/procedure.js';
import type { CommandNode } from '../../syntax/tree.js';
import type { Atom, Emitter } from '../emitter.js';
import type { ScriptCompiler } from '../scripts.js';
import { textOf } from '../words.js';
import { findFrameless } from './frameless.js';
import { NeedsFrame } from './scope.js';

function isUntraced(command: Command): boolean {
  return command.run === command.body;
}

export function callClosed(out: Emitter, scripts: ScriptCompiler, node: CommandNode, result: Atom): void {
  const { unit, closed } = out;
  const name = node.expanded ? undefined : textOf(node.words[0]);
  const command = name === undefined ? undefined : findCommand(unit.interp, name, out.namespace);
  const callee = command?.implementation;
  if (name === undefined || !command || !(callee instanceof Procedure) || !isUntraced(command)) throw new NeedsFrame();
  const isSelf = callee === unit.frameless;
  const code = isSelf ? undefined : findFrameless(callee, command.namespace, scripts.techniques);
  if (!isSelf && !code?.isSelfContained) throw new NeedsFrame();
  unit.isRecursive ||= isSelf;
  for (const link of code?.scope.links ?? []) closed?.links.add(link);
  out.assume(`call ${name}`, name, (namespace) => {
    const isSame = findCommand(unit.interp, name, namespace) === command && isUntraced(command);
    return isSame && command.implementation === callee && (code?.isValid(command.namespace) ?? true);
  });
  const words = scripts.words(node.words);
  const target = code ? out.constant(code.body) : 'self';
  if (!callee.variadic && words.length === callee.parameters.length + 1) {
    return out.emit(`${result} = ${target}(d + 1, ${words.join(', ')});`);
  }
  const array = out.temporary(`[${words.join(', ')}]`);
  out.emit(`${result} = ${target}(d + 1, ${array}, ...${out.constant(callee)}.bind(${array}, 1, 0, undefined));`);
}
