/** `info frame`. */
import { command } from '../../runtime/builtin.js';
import { activations, type Activation } from '../../runtime/call-stack.js';
import type { Frame } from '../../runtime/frame.js';
import type { Interp } from '../../runtime/interp.js';
import { badLevel, frameAtLevel } from '../../runtime/levels.js';
import { CommandNode, type Source } from '../../syntax/tree.js';
import { formatList } from '../../value/list-syntax.js';
import { List } from '../../value/list.js';
import { toInt } from '../../value/number.js';
import { str, type Value } from '../../value/value.js';

/** The text that was evaluated as a whole to reach `node`: a procedure's body, or the argument of an outer command. */
function evaluatedSource(node: CommandNode, { frame, inBody }: Activation, outer: readonly Activation[]): Source {
  const body = inBody ? frame.layout?.procedure.script.source : undefined;
  let { source } = node;
  for (let parent = source.literal?.command; parent && source !== body; parent = source.literal?.command) {
    if (outer.some((each) => each.command === parent)) break;
    source = parent.source;
  }
  return source;
}

function describePosition(activation: Activation, outer: readonly Activation[]): Value[] {
  const { command: node, inBody } = activation;
  if (!(node instanceof CommandNode)) return ['type', 'eval', 'line', 1, 'cmd', formatList(node)];
  const { root } = node;
  if (root.file !== undefined) {
    return ['type', 'source', 'line', node.physicalLineIn(root), 'file', root.file, 'cmd', node.text];
  }
  const line = node.physicalLineIn(evaluatedSource(node, activation, outer));
  return ['type', inBody ? 'proc' : 'eval', 'line', line, 'cmd', node.text];
}

function describeCall({ layout, context, words }: Frame): Value[] {
  if (!layout) return [];
  const { command: proc, isLambda } = layout.procedure;
  if (proc) return proc.deleted ? [] : ['proc', proc.fullName];
  return isLambda ? ['lambda', words[1]] : (context?.describe?.() ?? []);
}

function describeLevel(interp: Interp, frame: Frame): Value[] {
  return frameAtLevel(interp, frame.level) === frame ? ['level', interp.frame.level - frame.level] : [];
}

export const frameCommand = command('?number?', 0, 1, (interp, words) => {
  const stack = activations(interp);
  if (words.length === 1) return stack.length;
  const number = toInt(words[1]);
  const index = number > 0 ? stack.length - number : -number;
  if (index < 0 || index >= stack.length) {
    throw badLevel(str(words[1]));
  }
  const { frame } = stack[index];
  const position = describePosition(stack[index], stack.slice(index + 1));
  return List.of([...position, ...describeCall(frame), ...describeLevel(interp, frame)]);
});
