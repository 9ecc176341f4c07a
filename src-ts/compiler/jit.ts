/**
 * The compiler's entry points: procedures, scripts and running loops become JavaScript functions.
 *
 * The same generated text serves twice. As a plain function it runs nested steps on the spot; as a
 * generator, built only when a coroutine, `evalAsync` or deep recursion needs it, it yields them.
 */
import type { Compiler, Interp } from '../runtime/interp.js';
import type { Namespace } from '../runtime/namespace.js';
import type { Procedure, ProcedureEntry } from '../runtime/procedure.js';
import type { Step } from '../runtime/step.js';
import { CommandNode, type Script } from '../syntax/tree.js';
import { isSameText } from '../value/containers.js';
import { List } from '../value/list.js';
import type { Value } from '../value/value.js';
import { CompiledScript } from './compiled-script.js';
import { compileProcedure } from './procedures.js';

/**
 * Code that is compiled again and again, because its assumptions keep failing or it moves between
 * interpreters, waits twice as long each time after this many.
 */
const FREE_COMPILATIONS = 3;

/** Most scripts are bodies, which are about to be compiled with their loop or procedure, so they wait longer. */
const RUNS_PER_CALL = 5;

interface History {
  compilations: number;
  /** How many more requests to turn down. */
  delay: number;
}

function loopNode(words: readonly Value[]): CommandNode {
  const node = new CommandNode({ text: '' }, 0, 1);
  for (const value of words) node.words.push({ kind: 'literal', value });
  return node;
}

export class Jit implements Compiler {
  private readonly histories = new WeakMap<object, History>();
  /** Loops that have been taken over, by their body. Their lists are left out of their words. */
  private readonly loops = new WeakMap<object, { words: readonly Value[]; code: CompiledScript }>();

  constructor(
    readonly threshold: number,
    private readonly onCompile?: () => void,
  ) {}

  runScript(interp: Interp, script: Script): Step | undefined {
    const known = script.compiled;
    if (known instanceof CompiledScript && known.suits(interp)) return known.run(interp);
    if (script.heat < this.threshold * RUNS_PER_CALL) return undefined;
    const code = script.fault ? undefined : this.attempt(interp, script, () => new CompiledScript(interp, script));
    if (code) script.compiled = code;
    return code?.run(interp);
  }

  runLoop(interp: Interp, given: readonly Value[]): Step | undefined {
    interp.takeovers++;
    const body = given[given.length - 1];
    const isList = (i: number): boolean =>
      given[0] !== 'for' && given[0] !== 'while' && i % 2 === 0 && i > 0 && i < given.length - 1;
    const words = given.map((word, i) => (isList(i) ? '' : word));
    const progress = { lists: given.filter((_word, i) => isList(i)), turn: 0, results: List.empty() };
    const key = typeof body === 'object' ? body : words;
    const known = this.loops.get(key);
    const isSame = known?.words.length === words.length && known.words.every((word, i) => isSameText(word, words[i]));
    const compile = (): CompiledScript | undefined => {
      const code = this.attempt(interp, key, () => new CompiledScript(interp, loopNode(words)));
      if (code) this.loops.set(key, { words, code });
      return code;
    };
    return (isSame && known.code.suits(interp) ? known.code : compile())?.run(interp, progress, compile);
  }

  compileProcedure(interp: Interp, procedure: Procedure, namespace: Namespace): ProcedureEntry | undefined {
    if (procedure.script.fault) return undefined;
    return this.attempt(interp, procedure, () => compileProcedure(interp, procedure, namespace));
  }

  private attempt<Code>(interp: Interp, subject: object, compile: () => Code): Code | undefined {
    const history = this.histories.get(subject) ?? { compilations: 0, delay: 0 };
    if (interp.stepper || history.delay-- > 0) return undefined;
    history.delay = ++history.compilations < FREE_COMPILATIONS ? 0 : 2 ** history.compilations;
    this.histories.set(subject, history);
    this.onCompile?.();
    try {
      return compile();
    } catch (thrown) {
      // The script is too large, or nested too deeply for the stack that is left. The evaluator minds neither.
      if (thrown instanceof RangeError) return undefined;
      throw thrown;
    }
  }
}
