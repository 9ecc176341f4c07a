import type { Script } from '../../syntax/tree.js';
import type { Atom } from '../emitter.js';
import type { Use } from '../scripts.js';

/**
 * Compiles a script of an inlined command. Where tclsh would not compile that command inline, an error
 * counts its lines from the start of the script, and gains the context that `describe` adds before the
 * command itself is named.
 */
export function nestedScript(
  { out, scripts, transparent }: Use,
  script: Script,
  result: Atom | undefined,
  describe: (outcome: string) => string = (outcome) => outcome,
): void {
  if (transparent) return scripts.script(script, result, true);
  const { region } = out;
  out.region = script.source;
  out.emit('try {');
  scripts.script(script, result, true);
  out.emit(`} catch (x) { x = ${describe('U.failed(x, p)')};`);
  out.mark();
  out.emit('throw x; }');
  out.region = region;
}
