import type { CommandNode } from '../syntax/tree.js';
import { ScriptError } from '../value/errors.js';
import { quoteElement } from '../value/list-syntax.js';
import { inheritObj, type Obj, str, type Value } from '../value/value.js';
import type { Interp } from './interp.js';
import type { Namespace } from './namespace.js';
import type { ReceiverName } from './receiver.js';
import type { Step } from './step.js';

/** `words[0]` is the command's name as it was called. Neither side may change the array once it is passed. */
export type CommandBody = (interp: Interp, words: Value[]) => Step;

/**
 * Whether tclsh would compile this use of a command into the script around it. Such a command leaves no
 * lines of its own in `errorInfo` when one of its scripts fails, and takes up no nesting level.
 */
export type InlineTest = (node: CommandNode, inProcedure: boolean) => boolean;

/** Hooks for `trace add command`. */
export interface CommandWatcher {
  renamed(oldName: string, newName: string): void;
  deleting(name: string): void;
}

export class Command {
  /** What callers invoke: `body`, unless execution traces have wrapped it. Set both through `command-table.ts`. */
  run: CommandBody;
  /** What the command is, for introspection: a `Procedure`, an `Ensemble`, an object, and so on. */
  implementation: object | undefined = undefined;
  /** The full name it was installed under, if it is built in. It is how the compiler recognises a command. */
  builtin: string | undefined = undefined;
  inlineTest: InlineTest | undefined = undefined;
  onDelete: (() => void) | undefined = undefined;
  watcher: CommandWatcher | undefined = undefined;
  /** The command that this one is an import of. */
  imported: Command | undefined = undefined;
  importers: Set<Command> | undefined = undefined;
  /** Its key in `Interp.commandsByFullName`. */
  cachedAs: string | undefined = undefined;
  /** A value that leads straight to this command's object. It expires together with `cachedAs`. */
  receiverName: ReceiverName | undefined = undefined;
  deleted = false;
  /** It reaches the host, so a safe interpreter has it hidden. */
  unsafe = false;

  constructor(
    public namespace: Namespace,
    public name: string,
    public body: CommandBody,
  ) {
    this.run = body;
  }

  get fullName(): string {
    return this.namespace.qualify(this.name);
  }

  /** The real command behind any imports. */
  get origin(): Command {
    return this.imported?.origin ?? this;
  }
}

/**
 * The first word of a command that an ensemble, alias or forward has built. It reads as the target's
 * name, and lets a usage message show the words that the caller wrote.
 */
export class Rewritten implements Obj {
  static {
    inheritObj(this);
  }

  /** The first `removed` of `original` were replaced by `inserted` new words. */
  constructor(
    readonly text: string,
    readonly original: readonly Value[],
    readonly removed: number,
    readonly inserted: number,
    /** The full spelling of the last removed word, if that was an abbreviation. */
    readonly spelledOut?: string,
  ) {}

  format(): string {
    return this.text;
  }
}

/** The first `count` words, as the caller wrote them. */
function asWritten(words: readonly Value[], count: number): readonly Value[] {
  const [first] = words;
  if (!(first instanceof Rewritten) || count < first.inserted) return words.slice(0, count);
  const written = first.original.slice(0, first.removed);
  if (first.spelledOut !== undefined) written[first.removed - 1] = first.spelledOut;
  const shown = [...written, ...words.slice(first.inserted, count)];
  return asWritten(shown, shown.length);
}

/** The whole command, as the caller wrote it. */
export function wordsAsWritten(words: readonly Value[]): readonly Value[] {
  return words[0] instanceof Rewritten ? asWritten(words, words.length) : words;
}

/** `cmd sub usage`, for messages that offer several forms. */
export function formatUsage(words: readonly Value[], count: number, usage: string): string {
  const shown = asWritten(words, count).map((word, i) => (i === 0 ? str(word) : quoteElement(str(word), true)));
  return (usage === '' ? shown : [...shown, usage]).join(' ');
}

/** `wrong # args: should be "..."`, showing the first `count` words and then `usage`. */
export function wrongArgs(words: readonly Value[], count: number, usage: string): ScriptError {
  return new ScriptError(`wrong # args: should be "${formatUsage(words, count, usage)}"`, 'TCL WRONGARGS');
}
