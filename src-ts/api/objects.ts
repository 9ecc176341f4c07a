/** TclOO from JavaScript. */
import type { Link } from '../oo/chains.js';
import { copyObject } from '../oo/copying.js';
import { allocateInstance, construct } from '../oo/creation.js';
import type { Definitions, OoClass } from '../oo/definitions.js';
import { destroyObject, destructAndDestroy } from '../oo/destruction.js';
import { runNext } from '../oo/dispatch.js';
import { defineMethod, setLifetimeMethod, setMixins, setSuperclasses } from '../oo/editing.js';
import { getClass, getObject } from '../oo/lookup.js';
import { getMetadata, setMetadata } from '../oo/metadata.js';
import { defaultVisibility, Method, type MethodBody } from '../oo/method.js';
import type { OoObject } from '../oo/object.js';
import { evalWords } from '../runtime/evaluator.js';
import { Frame } from '../runtime/frame.js';
import { declare, obtainNamespaceVar, splitVarName } from '../runtime/var-lookup.js';
import type { Task } from '../runtime/step.js';
import { getVar, setVar } from '../runtime/variables.js';
import { ScriptError } from '../value/errors.js';
import { str, type Value } from '../value/value.js';
import { Callback } from './callbacks.js';
import { callOut } from './errors.js';
import type { Session } from './session.js';
import type * as api from './tclbridge.js';
import { UNWRAP, type TclValue } from './values.js';

type MethodDefinition = api.Definition<api.MethodFunction>;

const wrappers = new WeakMap<OoObject, TclObject>();

function wrapObject(session: Session, object: OoObject): TclObject {
  let wrapper = wrappers.get(object);
  if (!wrapper || (object.asClass && !(wrapper instanceof TclClass))) {
    wrappers.set(object, (wrapper = new (object.asClass ? TclClass : TclObject)(session, object)));
  }
  return wrapper;
}

function wrapClass(session: Session, cls: OoClass): TclClass {
  return wrapObject(session, cls.owner) as TclClass;
}

function toClass({ interp, values }: Session, cls: api.TclInput): OoClass {
  return getClass(interp, values.unwrap(cls));
}

function alive(object: OoObject): OoObject {
  if (object.state !== 'dead') return object;
  throw new ScriptError(`object "${str(object.name)}" has been destroyed`, ['TCL', 'LOOKUP', 'OBJECT', object.name]);
}

/** A frame in which `name` means the object's variable, even if there is a global one. */
function ownFrame({ interp, namespace }: OoObject, name: string): Frame {
  declare(obtainNamespaceVar(namespace, splitVarName(name)[0], 'access'));
  return Frame.forNamespace(interp.frame, namespace, []);
}

class JavaScriptMethod implements MethodBody {
  readonly typeName = 'javascript';
  private readonly callback: Callback<api.MethodFunction>;
  /** Copies of the declarer share this body, and `onDelete` waits for the last of them. */
  private users = 1;

  constructor(
    private readonly session: Session,
    name: string,
    definition: MethodDefinition,
  ) {
    this.callback = new Callback(session, name, definition);
  }

  call(object: OoObject, link: Link, words: Value[], skip: number): ReturnType<MethodBody['call']> {
    const { session } = this;
    const { values } = session;
    const next = (args: unknown[]) => () =>
      runNext(object, link, [...words.slice(0, skip), ...values.unwrapAll(args)], skip);
    const call: api.MethodCall = {
      self: wrapObject(session, object),
      next: (...args) => values.wrap(session.run(next(args))),
      nextAsync: async (...args) => values.wrap(await session.runAsync(next(args))),
    };
    return this.callback.invoke(words, skip, (run, args) => run(call, ...args));
  }

  clone(): MethodBody {
    this.users++;
    return this;
  }

  dispose(): void {
    if (--this.users === 0) this.callback.onDelete?.();
  }
}

function addMethod(session: Session, definitions: Definitions, name: string, definition: MethodDefinition): void {
  defineMethod(definitions, name, defaultVisibility(name), new JavaScriptMethod(session, name, definition));
}

export class TclObject implements api.TclObject {
  readonly #session: Session;
  readonly #object: OoObject;

  constructor(session: Session, object: OoObject) {
    this.#session = session;
    this.#object = object;
  }

  get name(): string {
    return str(this.#object.name);
  }

  get namespace(): string {
    return this.#object.namespace.fullName;
  }

  get class(): TclClass {
    return wrapClass(this.#session, this.#object.cls);
  }

  get exists(): boolean {
    return this.#object.state !== 'dead';
  }

  call(method: string, ...args: api.TclInput[]): TclValue {
    const { interp, values } = this.#session;
    const words = values.unwrapAll([method, ...args]);
    return values.wrap(this.#session.run(() => evalWords(interp, [alive(this.#object).name, ...words])));
  }

  get(name: string): TclValue {
    const { interp, values } = this.#session;
    return values.wrap(this.#enter((object) => getVar(interp, name, undefined, ownFrame(object, name))));
  }

  set(name: string, input: api.TclInput): void {
    const { interp, values } = this.#session;
    const value = values.unwrap(input);
    this.#enter((object) => setVar(interp, name, value, undefined, ownFrame(object, name)));
  }

  ownMethod(name: string, definition: MethodDefinition): void {
    this.#enter((object) => addMethod(this.#session, object.customise(), name, definition));
  }

  getMetadata<Data>(type: api.MetadataType<Data>): Data | undefined {
    return getMetadata(this.#object, type);
  }

  setMetadata<Data>(type: api.MetadataType<Data>, data: Data | undefined): void {
    this.#enter((object) => data === getMetadata(object, type) || setMetadata(object, type, data));
  }

  mapMethodNames(mapper: api.MethodNameMapper | undefined): void {
    const session = this.#session;
    this.#object.mapper =
      mapper &&
      ((_object, name) => {
        const mapped = callOut(() => mapper(str(name)));
        if (typeof mapped === 'string') return { name: mapped };
        return mapped && { name: mapped.name, startClass: mapped.startClass && toClass(session, mapped.startClass) };
      });
  }

  copy(name?: string): this {
    const session = this.#session;
    function* copy(object: OoObject): Task {
      return (yield* copyObject(object, name)).name;
    }
    return objectNamed(
      session,
      session.run(() => copy(alive(this.#object))),
    ) as this;
  }

  destroy(): void {
    if (this.#object.state === 'alive') this.#session.run(() => destructAndDestroy(this.#object));
  }

  toString(): string {
    return this.name;
  }

  [UNWRAP](): Value {
    return this.#object.name;
  }

  #enter<Result>(action: (object: OoObject) => Result): Result {
    return this.#session.enter(() => action(alive(this.#object)));
  }
}

export class TclClass extends TclObject implements api.TclClass {
  readonly #session: Session;

  constructor(session: Session, object: OoObject) {
    super(session, object);
    this.#session = session;
  }

  new(...args: api.TclInput[]): TclObject {
    return this.#instantiate(['new'], args);
  }

  create(name: string, ...args: api.TclInput[]): TclObject {
    return this.#instantiate(['create', name], args);
  }

  method(name: string, definition: MethodDefinition): void {
    const session = this.#session;
    session.enter(() => addMethod(session, toClass(session, this), name, definition));
  }

  /** Through the class's own method, which a metaclass such as `oo::singleton` may have replaced. */
  #instantiate([method, ...name]: string[], args: api.TclInput[]): TclObject {
    return objectNamed(this.#session, this.call(method, ...name, ...args)[UNWRAP]());
  }
}

export function objectNamed(session: Session, name: Value): TclObject {
  return wrapObject(
    session,
    session.enter(() => getObject(session.interp, name)),
  );
}

export function classNamed(session: Session, name: api.TclInput): TclClass {
  return wrapClass(
    session,
    session.enter(() => toClass(session, name)),
  );
}

export function defineClass(session: Session, name: string, definition: api.ClassDefinition): TclClass {
  const { superclasses = [], mixins = [], methods = {}, construct: constructor, destruct } = definition;
  const [parents, mixed] = [superclasses, mixins].map((classes) => classes.map((cls) => toClass(session, cls)));
  const object = allocateInstance(toClass(session, '::oo::class'), name.startsWith('::') ? name : `::${name}`);
  try {
    const cls = toClass(session, session.values.wrap(session.run(() => construct(object, [], 0))));
    setSuperclasses(cls, parents);
    setMixins(cls, mixed);
    for (const [each, method] of Object.entries(methods)) addMethod(session, cls, each, method);
    for (const [which, method] of [
      ['constructorMethod', constructor],
      ['destructorMethod', destruct],
    ] as const) {
      if (!method) continue;
      setLifetimeMethod(cls, which, new Method(cls, undefined, 'public', new JavaScriptMethod(session, name, method)));
    }
    return wrapClass(session, cls);
  } catch (thrown) {
    destroyObject(object);
    throw thrown;
  }
}
