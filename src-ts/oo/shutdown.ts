import type { Interp } from '../runtime/interp.js';
import { destroyObject } from './destruction.js';
import { Foundation } from './foundation.js';

/** Deleting an interpreter runs no destructor that is a script. Calling this first does, newest object first. */
export function destroyAllObjects(interp: Interp): void {
  const foundation = interp.globalNamespace.children.get('oo')?.owner;
  if (!(foundation instanceof Foundation)) return;
  const classes = new Set([foundation.objectClass]);
  for (const cls of classes) for (const subclass of cls.subclasses) classes.add(subclass);
  const instances = [...classes].flatMap((cls) => cls.instances).filter((object) => !object.asClass);
  for (const object of instances.sort((a, b) => b.creationId - a.creationId)) destroyObject(object);
}
