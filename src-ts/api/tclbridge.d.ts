// The whole public interface of the package. It is shipped as it is, and the files beside it implement it.
/// <reference lib="es2022" />
/// <reference lib="esnext.disposable" />

/**
 * What JavaScript can give to Tcl. Arrays become lists; maps and plain objects, dictionaries; a `Uint8Array`, a
 * byte array; booleans, 1 and 0; `null` and `undefined`, the empty string. Any other object becomes a handle.
 */
export type TclInput = string | number | bigint | boolean | null | undefined | TclValue | object;

/** A value from Tcl. It never changes, needs no freeing, and converts only when asked, or throws a `TclError`. */
export interface TclValue {
  toString(): string;
  /** Any number that Tcl can read, as the nearest double. */
  toNumber(): number;
  toBigInt(): bigint;
  /** A number, or a word such as `yes` or `off`. */
  toBoolean(): boolean;
  toList(): TclValue[];
  toDict(): Map<string, TclValue>;
  /** The low byte of each character, as `binary scan` sees it. */
  toBytes(): Uint8Array;
  /** The JavaScript object that this handle stands for. With `type`, it must be an instance of that class. */
  toHandle<Target extends object = object>(type?: abstract new (...args: never[]) => Target): Target;
}

export interface TclErrorOptions {
  /** The words of `errorCode`, which `try ... trap` matches. The default is `['NONE']`. */
  errorCode?: readonly string[];
  cause?: unknown;
}

/** A Tcl error. A command may throw one to choose its own `errorCode`. */
export class TclError extends Error {
  constructor(message: string, options?: TclErrorOptions);
  readonly errorCode: readonly string[];
  /** Tcl's stack trace. */
  readonly errorInfo: string;
  /** Where the failing command is written, if that is a file. */
  readonly file: string | undefined;
  /** Its line in `file`, or else in the script that was evaluated. */
  readonly line: number | undefined;
  /** The JavaScript exception behind the error, if there was one. */
  readonly cause?: unknown;
}

/** A function is given text. An object, such as a Node stream, is given bytes. */
export type Output = ((text: string) => unknown) | { write(bytes: Uint8Array): unknown };

export interface InterpOptions {
  /** All of the input, or a stream of it. Only `evalAsync` and event handlers can wait for a stream. */
  stdin?: string | Uint8Array | AsyncIterable<string | Uint8Array>;
  stdout?: Output;
  stderr?: Output;
  /** Copied into `env`. Without it, scripts share `process.env`. */
  env?: Readonly<Record<string, string | undefined>>;
  argv?: readonly string[];
  /** Gives the interpreter a filesystem in memory instead of the host's, with these files in it. */
  files?: Readonly<Record<string, string | Uint8Array>>;
  /** No files, processes, sockets, environment or `load`, and only the standard channels given here. */
  safe?: boolean;
  /** How long each evaluation and each event handler may take. Scripts cannot catch the error. */
  timeLimitMs?: number;
  /** With `false`, no JavaScript is ever generated. That is also what happens where the host forbids it. */
  compile?: boolean;
}

export interface EvalOptions {
  /** The name that `TclError.file` and `info frame` report. */
  file?: string;
}

export interface EvalAsyncOptions extends EvalOptions {
  /** Ends the evaluation, which then rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** Source text, or the words of one command, which are never substituted. */
export type Script = string | TclValue | readonly TclInput[];

/** A promise is waited for under `evalAsync`, and is an error under `eval`. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type
export type CommandResult = TclInput | void | PromiseLike<TclInput | void>;
export type CommandFunction = (...args: TclValue[]) => CommandResult;
export type MethodFunction = (call: MethodCall, ...args: TclValue[]) => CommandResult;

/** A function, alone or with details. */
export type Definition<Run> =
  | Run
  | {
      run: Run;
      /** The arguments in the manual's notation, such as `'name ?value? ?arg ...?'`. Their number is checked. */
      usage?: string;
      /** Called once, when it is deleted or replaced, or the interpreter is disposed of. */
      onDelete?: () => void;
    };

export interface NamespaceDefinition {
  commands?: Readonly<Record<string, Definition<CommandFunction>>>;
  variables?: Readonly<Record<string, TclInput>>;
  /** Patterns, as for `namespace export`. */
  exports?: readonly string[];
  /** Namespaces, as for `namespace path`. */
  path?: readonly string[];
  /** Called after the namespace has been deleted. */
  onDelete?: () => void;
}

export interface EnsembleOptions {
  /** The names of arguments that come before the subcommand. */
  parameters?: readonly string[];
  /** Whether subcommands may be abbreviated. The default is `true`. */
  prefixes?: boolean;
  /** A command prefix, as for `namespace ensemble configure -unknown`. */
  unknown?: readonly TclInput[];
}

export type TraceOperation = 'array' | 'read' | 'write' | 'unset';

export interface TraceEvent {
  /** The variable, as the access named it. */
  readonly name: string;
  /** The element, for an array. */
  readonly index: string | undefined;
  readonly operation: TraceOperation;
}

export interface ClassDefinition {
  superclasses?: readonly (TclClass | string)[];
  mixins?: readonly (TclClass | string)[];
  construct?: Definition<MethodFunction>;
  destruct?: (call: MethodCall) => void;
  /** As in Tcl, those whose names begin with a small letter are exported. */
  methods?: Readonly<Record<string, Definition<MethodFunction>>>;
}

export interface MethodCall {
  readonly self: TclObject;
  /** Runs the next implementation in the call chain. */
  next(...args: TclInput[]): TclValue;
  /** Like `next`, for an implementation that may wait. */
  nextAsync(...args: TclInput[]): Promise<TclValue>;
}

/** A kind of data that objects can carry and scripts cannot see. The object itself is the key. */
export interface MetadataType<Data> {
  /** Called once for each item, when it is replaced or removed, or its object is destroyed. */
  dispose?(data: Data): void;
  /** Makes the item for a copy of the object, or gives it none. Without this, the two share the item. */
  clone?(data: Data): Data | undefined;
}

/** Returns the method to call instead, or undefined. With `startClass`, the call starts at that implementation. */
export type MethodNameMapper = (name: string) => string | { name: string; startClass?: TclClass } | undefined;

/** A TclOO object. It is passed to Tcl as its name, and there is only one of these for each. */
export interface TclObject {
  /** The full name of its command. */
  readonly name: string;
  readonly namespace: string;
  readonly class: TclClass;
  /** False once it has been destroyed. */
  readonly exists: boolean;
  /** Calls an exported method. */
  call(method: string, ...args: TclInput[]): TclValue;
  /** Reads one of its variables. */
  get(name: string): TclValue;
  set(name: string, value: TclInput): void;
  /** Defines a method of this object alone. */
  ownMethod(name: string, definition: Definition<MethodFunction>): void;
  getMetadata<Data>(type: MetadataType<Data>): Data | undefined;
  /** Undefined removes the item. */
  setMetadata<Data>(type: MetadataType<Data>, data: Data | undefined): void;
  /** Undefined removes the mapper. */
  mapMethodNames(mapper: MethodNameMapper | undefined): void;
  /** `oo::copy`. */
  copy(name?: string): this;
  destroy(): void;
}

export interface TclClass extends TclObject {
  /** Makes an instance with a generated name. */
  readonly new: (...args: TclInput[]) => TclObject;
  create(name: string, ...args: TclInput[]): TclObject;
  /** Defines a method of its instances. */
  method(name: string, definition: Definition<MethodFunction>): void;
}

/**
 * A Tcl interpreter. While one of its JavaScript commands is running, `eval`, `call` and the variable methods
 * work in that command's caller. At any other time they work at the global level, as `evalAsync` always does.
 */
export class Interp {
  constructor(options?: InterpOptions);
  readonly disposed: boolean;

  /** Evaluates a script to its end. If the script waits, so does the host. */
  eval(script: Script, options?: EvalOptions): TclValue;
  /** Starts a script at once, and lets the host run whenever the script waits. */
  evalAsync(script: Script, options?: EvalAsyncOptions): Promise<TclValue>;
  /** Calls one command. Its arguments are never substituted. */
  call(command: TclInput, ...args: TclInput[]): TclValue;

  /** `name` may have the form `array(index)`. */
  get(name: string): TclValue;
  set(name: string, value: TclInput): void;
  has(name: string): boolean;
  /** A variable that does not exist is no error. */
  unset(name: string): void;
  /** An exception in `callback` makes the access fail. Returns a function that removes the trace. */
  trace(
    name: string,
    operations: TraceOperation | readonly TraceOperation[],
    callback: (event: TraceEvent) => void,
  ): () => void;

  /** Wraps any object as an opaque value, even one that would otherwise be converted. */
  handle(target: object): TclValue;

  /** Creates or replaces a command. */
  command(name: string, definition: Definition<CommandFunction>): void;
  /** Creates a namespace, or adds to one. */
  namespace(name: string, definition?: NamespaceDefinition): void;
  /** Creates an ensemble and its namespace. A subcommand is a function, or the words of a command prefix. */
  ensemble(
    name: string,
    subcommands: Readonly<Record<string, Definition<CommandFunction> | readonly TclInput[]>>,
    options?: EnsembleOptions,
  ): void;

  /** Creates a TclOO class. */
  defineClass(name: string, definition?: ClassDefinition): TclClass;
  /** Finds an object, wherever it was made. */
  getObject(name: TclInput): TclObject;
  getClass(name: TclInput): TclClass;

  /** Loads a C extension from a path, a URL or bytes. `prefix` names its `_Init` function, if that cannot be guessed. */
  load(source: string | URL | Uint8Array | ArrayBuffer, prefix?: string): Promise<void>;

  /** Ends pending evaluations, runs destructors and C clean-up, and closes channels. */
  dispose(): void;
  [Symbol.dispose](): void;
}

export {};
