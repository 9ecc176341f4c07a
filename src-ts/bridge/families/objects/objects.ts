/** Finding, making and copying objects from C, and their method-name mappers. */
import { copyObject } from '../../../oo/copying.js';
import { allocateInstance, construct } from '../../../oo/creation.js';
import type { MethodNameMapper } from '../../../oo/dispatch.js';
import { commandOf } from '../../../oo/foundation.js';
import { getObject } from '../../../oo/lookup.js';
import type { OoObject } from '../../../oo/object.js';
import { drive, driveSubtask } from '../../../runtime/fiber.js';
import { BREAK, ERROR } from '../../../value/errors.js';
import { str } from '../../../value/value.js';
import type { ApiFamily, Bridge } from '../../bridge.js';
import { NULL, type Pointer } from '../../memory.js';
import { tokensOf } from '../interps/command-tokens.js';
import { namespacesOf } from '../interps/namespace-handles.js';
import { recordsOf } from './records.js';

function objectAt(bridge: Bridge, handle: Pointer): OoObject {
  return recordsOf(bridge).objects.get(handle);
}

function nameOf(bridge: Bridge, object: OoObject): Pointer {
  const records = recordsOf(bridge);
  return records.nameIn(records.handleOf(object), object.name);
}

/** The mapper gets a name of its own to change in place. */
function mapperFor(bridge: Bridge, handle: Pointer): MethodNameMapper {
  const { values, shim } = bridge;
  const records = recordsOf(bridge);
  return ({ interp }, word) =>
    values.withObj(str(word), (name) => {
      const guest = bridge.guestFor(interp);
      const code = shim.Bridge_MapMethodName(guest.pointer, handle, name);
      bridge.throwPending();
      if (code === ERROR) throw guest.outcome(code);
      if (code === BREAK) return undefined;
      const start = records.answerIn(handle);
      return { name: values.textOf(name), startClass: start === NULL ? undefined : records.classes.get(start) };
    });
}

export const objectApi = {
  Tcl_GetObjectFromObj: (bridge, interp, name) =>
    recordsOf(bridge).handleOf(getObject(bridge.guest(interp).interp, bridge.values.read(name))),

  Tcl_GetObjectAsClass: (bridge, object) => recordsOf(bridge).handleOf(objectAt(bridge, object).asClass),

  Tcl_GetClassAsObject: (bridge, cls) => recordsOf(bridge).handleOf(recordsOf(bridge).classes.get(cls).owner),

  Tcl_GetClassOfObject: (bridge, object) => recordsOf(bridge).handleOf(objectAt(bridge, object).cls),

  Tcl_GetObjectCommand: (bridge, object) => tokensOf(bridge).tokenOf(commandOf(objectAt(bridge, object))),

  Tcl_GetObjectNamespace(bridge, handle) {
    const object = objectAt(bridge, handle);
    // Listing the command lists the namespace too, so that C can go on to use its name.
    commandOf(object);
    return namespacesOf(bridge).pointerTo(object.namespace);
  },

  Tcl_GetObjectName: (bridge, _interp, object) => nameOf(bridge, objectAt(bridge, object)),

  Tcl_GetObjectClassName: (bridge, _interp, object) => nameOf(bridge, objectAt(bridge, object).cls.owner),

  /** A negative `objc` asks for no constructor to be run. */
  Bridge_NewObjectInstance(bridge, _interp, cls, name, namespaceName, objc, objv, skip) {
    const { memory, values } = bridge;
    const records = recordsOf(bridge);
    const words = values.readAll(objv, objc);
    const names = [name, namespaceName].map((each) => memory.optionalString(each));
    const object = allocateInstance(records.classes.get(cls), ...names);
    if (objc >= 0) drive(construct(object, words, skip));
    return records.handleOf(object);
  },

  Tcl_CopyObjectInstance(bridge, _interp, source, name, namespaceName) {
    const names = [name, namespaceName].map((each) => bridge.memory.optionalString(each));
    return recordsOf(bridge).handleOf(driveSubtask(copyObject(objectAt(bridge, source), ...names)));
  },

  Bridge_UseMapper(bridge, object, isOn) {
    objectAt(bridge, object).mapper = isOn ? mapperFor(bridge, object) : undefined;
  },
} satisfies ApiFamily;
