/** `info frame`. */
import { command } from '../../runtime/builtin.js';
import { activations, type Activation } from '../../runtime/call-stack.js';
import { findCommand } from '../../runtime/command-site.js';
import { isInline } from '../../runtime/evaluator.js';
import type { Frame } from '../../runtime/frame.js';
import type { Interp } from '../../runtime/interp.js';
import { badLevel, frameAtLevel } from '../../runtime/levels.js';
import { CommandNode, type Source } from '../../syntax/tree.js';
import { formatList } from '../../value/list-syntax.js';
import { List } from '../../value/list.js';
import { toInt } from '../../value/number.js';
import { str, type Value } from '../../value/value.js';

function mayBeInline(interp: Interp, node: CommandNode): boolean {
  const found = findCommand(interp, str(node.literal(0) ?? ''));
  return found !== undefined && isInline(found, node, true);
}

/**
 * The text to count lines in: the file, if the command is reached from there through literal words alone,
 * or else the text that was last evaluated as a whole. `stack` starts with the command's own activation.
 */
function frameOfReference(interp: Interp, node: CommandNode, stack: readonly Activation[]): Source {
  let evaluated: Source | undefined;
  let { source } = node;
  for (let parent = source.literal?.command; parent; parent = source.literal?.command) {
    if (stack.some(({ frame }) => frame.layout?.procedure?.script.source === source)) {
      return node.root.file === undefined ? (evaluated ?? source) : node.root;
    }
    if (stack.some(({ command }) => command === parent)) evaluated ??= source;
    else if (!mayBeInline(interp, parent)) break;
    source = parent.source;
  }
  return source.file === undefined ? (evaluated ?? source) : source;
}

function describePosition(interp: Interp, stack: readonly Activation[]): Value[] {
  const [{ command: node, inBody }] = stack;
  if (!(node instanceof CommandNode)) return ['type', 'eval', 'line', 1, 'cmd', formatList(node)];
  const source = frameOfReference(interp, node, stack);
  const line = node.physicalLineIn(source);
  if (source.file !== undefined) return ['type', 'source', 'line', line, 'file', source.file, 'cmd', node.text];
  return ['type', inBody ? 'proc' : 'eval', 'line', line, 'cmd', node.text];
}

function describeCall({ layout, context, words }: Frame): Value[] {
  if (!layout) return [];
  const { command: proc, isLambda } = layout.procedure ?? {};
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
  const position = describePosition(interp, stack.slice(index));
  return List.of([...position, ...describeCall(frame), ...describeLevel(interp, frame)]);
});
