/** The public `Interp`, apart from the choice of platform. `tclbridge.d.ts` documents it. */
import { loadLibraryAsync } from '../bridge/loading/load.js';
import { destroyAllObjects } from '../oo/shutdown.js';
import { evalParsed, evalScript } from '../runtime/evaluator.js';
import type { Host } from '../runtime/host.js';
import type { Step } from '../runtime/step.js';
import { getVar, setVar, unsetVar, varExists } from '../runtime/variables.js';
import { toScript } from '../syntax/parsed.js';
import { parseScript } from '../syntax/parser.js';
import type { Source } from '../syntax/tree.js';
import { isPureList } from '../value/containers.js';
import { str } from '../value/value.js';
import { Ended } from './async-evaluation.js';
import { compilerFor, createInterp, type Tier } from './create-interp.js';
import { defineCommand, defineEnsemble, defineNamespace, traceVariable } from './definitions.js';
import { connectStreams, embeddedHost } from './embedded-host.js';
import { TclError } from './errors.js';
import { requestFor } from './extensions.js';
import { classNamed, defineClass, objectNamed } from './objects.js';
import { whereAllowed } from './optional-compiler.js';
import { disposedError, Session } from './session.js';
import type * as api from './tclbridge.js';

/** What compilers use for `using` where the engine has no symbol of its own. */
const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? (Symbol.for('Symbol.dispose') as typeof Symbol.dispose);

const OPTIONS = ['stdin', 'stdout', 'stderr', 'env', 'argv', 'files', 'safe', 'timeLimitMs', 'compile'];

/** A misspelt `safe` or `timeLimitMs` must not pass for their absence. */
function checkOptions(options: api.InterpOptions): void {
  const unknown = Object.keys(options).find((name) => !OPTIONS.includes(name));
  if (unknown !== undefined) throw new TypeError(`unknown option "${unknown}": must be one of ${OPTIONS.join(', ')}`);
  const { timeLimitMs = 1 } = options;
  if (typeof timeLimitMs !== 'number' || !(timeLimitMs > 0))
    throw new RangeError('timeLimitMs must be a positive number');
}

export abstract class EmbeddedInterp implements api.Interp {
  readonly #session: Session;
  readonly #platform: Host;

  protected constructor(platform: Host, options: api.InterpOptions) {
    checkOptions(options);
    const { compile = true, safe = false, argv = [] } = options;
    const compiler = compilerFor(compile ? ((platform.env.TCLBRIDGE_TIER ?? 'auto') as Tier) : 'tree');
    const host = embeddedHost(platform, options, (status) => this.#exit(status));
    const interp = createInterp(host, compiler && whereAllowed(compiler), safe);
    connectStreams(interp, options);
    this.#platform = platform;
    this.#session = new Session(interp, options.timeLimitMs);
    for (const [name, value] of Object.entries({ argv0: 'tclbridge', argv, argc: argv.length })) this.set(name, value);
  }

  get disposed(): boolean {
    return this.#session.interp.deleted;
  }

  eval(script: api.Script, options: api.EvalOptions = {}): api.TclValue {
    const session = this.#session;
    return session.values.wrap(session.run(...this.#prepare(script, options)));
  }

  async evalAsync(script: api.Script, options: api.EvalAsyncOptions = {}): Promise<api.TclValue> {
    const session = this.#session;
    return session.values.wrap(await session.runAsync(...this.#prepare(script, options), options.signal));
  }

  call(...words: api.TclInput[]): api.TclValue {
    return this.eval(words);
  }

  get(name: string): api.TclValue {
    const session = this.#session;
    return session.values.wrap(session.enter(() => getVar(session.interp, name)));
  }

  set(name: string, input: api.TclInput): void {
    const session = this.#session;
    const value = session.values.unwrap(input);
    session.enter(() => setVar(session.interp, name, value));
  }

  has(name: string): boolean {
    return this.#session.enter(() => varExists(this.#session.interp, name));
  }

  unset(name: string): void {
    this.#session.enter(() => unsetVar(this.#session.interp, name, false));
  }

  trace(...args: Parameters<api.Interp['trace']>): () => void {
    return this.#session.enter(() => traceVariable(this.#session, ...args));
  }

  handle(target: object): api.TclValue {
    if (Object(target) !== target) throw new TypeError('only an object or a function can be a handle');
    const { values } = this.#session;
    return values.wrap(values.handleFor(target));
  }

  command(name: string, definition: api.Definition<api.CommandFunction>): void {
    const session = this.#session;
    session.enter(() => defineCommand(session, session.interp.globalNamespace, name, definition));
  }

  namespace(name: string, definition: api.NamespaceDefinition = {}): void {
    this.#session.enter(() => defineNamespace(this.#session, name, definition));
  }

  ensemble(...args: Parameters<api.Interp['ensemble']>): void {
    this.#session.enter(() => defineEnsemble(this.#session, ...args));
  }

  defineClass(name: string, definition: api.ClassDefinition = {}): api.TclClass {
    return this.#session.enter(() => defineClass(this.#session, name, definition));
  }

  getObject(name: api.TclInput): api.TclObject {
    return objectNamed(this.#session, this.#session.values.unwrap(name));
  }

  getClass(name: api.TclInput): api.TclClass {
    return classNamed(this.#session, name);
  }

  async load(source: string | URL | Uint8Array | ArrayBuffer, prefix?: string): Promise<void> {
    const session = this.#session;
    try {
      const request = await requestFor(session.interp, this.#platform, source, prefix);
      if (!this.disposed) await loadLibraryAsync(session.interp, request);
    } catch (thrown) {
      throw session.toException(thrown);
    }
    if (this.disposed) throw disposedError();
  }

  dispose(): void {
    this.#session.close(disposedError(), () => destroyAllObjects(this.#session.interp));
  }

  declare [Symbol.dispose]: () => void;

  static {
    Object.defineProperty(this.prototype, DISPOSE, {
      value: this.prototype.dispose,
      writable: true,
      configurable: true,
    });
  }

  #prepare(input: api.Script, { file }: api.EvalOptions): [start: () => Step, source: Source | undefined] {
    const { interp, values } = this.#session;
    const value = values.unwrap(input);
    if (isPureList(value)) return [() => evalScript(interp, value), undefined];
    const script = file === undefined ? toScript(value) : parseScript({ text: str(value), file });
    return [() => evalParsed(interp, script), (script.commands.at(0) ?? script.fault?.command)?.root];
  }

  /** `exit` ends the interpreter, and never the application. */
  #exit(status: number): never {
    const error = new TclError(`the script exited with status ${status}`, {
      errorCode: ['TCLBRIDGE', 'EXIT', `${status}`],
    });
    this.#session.close(error);
    throw new Ended(error);
  }
}
