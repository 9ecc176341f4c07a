/** Defining methods from C, asking about them, and going on along their chain. */
import type { Definitions } from '../../../oo/definitions.js';
import { runNext } from '../../../oo/dispatch.js';
import { defineMethod, setLifetimeMethod, type LifetimeMethod } from '../../../oo/editing.js';
import { Method, NO_BODY, type Visibility } from '../../../oo/method.js';
import { drive } from '../../../runtime/fiber.js';
import { OK } from '../../../value/errors.js';
import { fromBoolean, str } from '../../../value/value.js';
import type { ApiFamily, Bridge } from '../../bridge.js';
import { staleHandle } from '../../handles.js';
import { NULL, type Pointer } from '../../memory.js';
import { CMethod } from './c-method.js';
import { recordsOf } from './records.js';

const PUBLIC_FLAG = 1;
const PRIVATE_FLAG = 0x20;

function visibilityOf(flags: number): Visibility {
  if (flags & PRIVATE_FLAG) return 'private';
  return flags & PUBLIC_FLAG ? 'public' : 'unexported';
}

/** With no name, it is meant to become a constructor or destructor. With no type, it only sets the visibility. */
function newMethod(
  bridge: Bridge,
  declarer: Definitions,
  name: Pointer,
  flags: number,
  type: Pointer,
  clientData: Pointer,
): Pointer {
  const body = new CMethod(recordsOf(bridge), bridge.guestFor(declarer.owner.interp), type, clientData);
  const visibility = visibilityOf(flags);
  if (name === NULL) {
    body.method = new Method(declarer, undefined, visibility, body);
    return body.handle;
  }
  // Tcl keeps the name, and callers count on that: some use it again without holding a reference.
  const text = str(bridge.values.read(name));
  recordsOf(bridge).adoptName(body.handle, text, name);
  body.method = defineMethod(declarer, text, visibility, type === NULL ? NO_BODY : body);
  if (type === NULL) body.dispose();
  return body.handle;
}

function methodAt(bridge: Bridge, handle: Pointer): Method {
  const { method } = recordsOf(bridge).methods.get(handle);
  if (!method) throw staleHandle('Tcl_Method');
  return method;
}

function setLifetime(bridge: Bridge, cls: Pointer, which: LifetimeMethod, method: Pointer): void {
  setLifetimeMethod(recordsOf(bridge).classes.get(cls), which, method === NULL ? undefined : methodAt(bridge, method));
}

export const methodApi = {
  Tcl_NewMethod: (bridge, _interp, cls, ...rest) => newMethod(bridge, recordsOf(bridge).classes.get(cls), ...rest),

  Tcl_NewInstanceMethod: (bridge, _interp, object, ...rest) =>
    newMethod(bridge, recordsOf(bridge).objects.get(object).customise(), ...rest),

  Tcl_ClassSetConstructor: (bridge, _interp, cls, method) => setLifetime(bridge, cls, 'constructorMethod', method),

  Tcl_ClassSetDestructor: (bridge, _interp, cls, method) => setLifetime(bridge, cls, 'destructorMethod', method),

  Tcl_MethodDeclarerClass(bridge, method) {
    const { isClass, owner } = methodAt(bridge, method).declarer;
    return recordsOf(bridge).handleOf(isClass ? owner.asClass : undefined);
  },

  Tcl_MethodDeclarerObject(bridge, method) {
    const { isClass, owner } = methodAt(bridge, method).declarer;
    return recordsOf(bridge).handleOf(isClass ? undefined : owner);
  },

  Tcl_MethodIsPublic: (bridge, method) => fromBoolean(methodAt(bridge, method).visibility === 'public'),

  Tcl_MethodIsPrivate: (bridge, method) => fromBoolean(methodAt(bridge, method).visibility === 'private'),

  Tcl_MethodName(bridge, method) {
    const { name } = methodAt(bridge, method);
    return name === undefined ? NULL : recordsOf(bridge).nameIn(method, name);
  },

  Tcl_ObjectContextInvokeNext(bridge, interp, context, objc, objv, skip) {
    const { object, link } = recordsOf(bridge).contexts.get(context);
    bridge.guest(interp).setResult(drive(runNext(object, link, bridge.values.readAll(objv, objc), skip)));
    return OK;
  },
} satisfies ApiFamily;
