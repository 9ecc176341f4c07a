/**
 * The C records that stand for objects, classes and methods on one bridge.
 *
 * An object's record is itself metadata of the object, which is how it hears of copies and of the end. The
 * record is then retired: C's clean-up runs at once, but the handle lasts while any method of the object
 * is running, as it does in Tcl.
 */
import { OoClass } from '../../../oo/definitions.js';
import { setMetadata, type MetadataOwner, type MetadataType } from '../../../oo/metadata.js';
import type { OoObject } from '../../../oo/object.js';
import type { Interp } from '../../../runtime/interp.js';
import { str, type Value } from '../../../value/value.js';
import type { Bridge } from '../../bridge.js';
import { Handles } from '../../handles.js';
import { NULL, type Pointer } from '../../memory.js';
import type { CMethod } from './c-method.js';
import { Contexts } from './contexts.js';
import { OoLayouts } from './layout.js';

/** Retired records are swept when there are this many more than the last sweep left. */
const SWEEP_INTERVAL = 64;

interface Retired {
  readonly interp: Interp;
  readonly isInUse: () => boolean;
  readonly free: () => void;
}

function objectOf(owner: MetadataOwner): OoObject {
  return owner instanceof OoClass ? owner.owner : (owner as OoObject);
}

export class Records implements MetadataType<MetadataOwner> {
  readonly objects = new Handles<OoObject>('Tcl_Object');
  readonly classes = new Handles<OoClass>('Tcl_Class');
  readonly methods = new Handles<CMethod>('Tcl_Method');
  readonly layouts: OoLayouts;
  readonly contexts: Contexts;
  /** What the name in each record was made from. */
  private readonly names = new Map<Pointer, Value>();
  private readonly watched = new WeakSet<Interp>();
  private retired: Retired[] = [];
  private sweepAt = SWEEP_INTERVAL;

  constructor(readonly bridge: Bridge) {
    this.layouts = new OoLayouts(bridge.memory.pointerSize);
    this.contexts = new Contexts(this);
  }

  /** The handle of an object or a class, made now if it had none. */
  handleOf(owner: MetadataOwner | undefined): Pointer {
    if (!owner) return NULL;
    const handles = this.handlesFor(owner);
    const known = handles.pointerOf(owner);
    if (known !== undefined) return known;
    const handle = handles.add(this.bridge.shim.Bridge_NewOoRecord(), owner);
    if (objectOf(owner).state === 'dead') this.dispose(owner);
    else setMetadata(owner, this, owner);
    return handle;
  }

  /** A `Tcl_Obj` that the record owns, and that lasts until the name changes. */
  nameIn(record: Pointer, name: Value): Pointer {
    const { memory, values } = this.bridge;
    if (this.names.get(record) !== name) this.adoptName(record, name, values.create(str(name)));
    return memory.pointer(record, this.layouts.record.name);
  }

  adoptName(record: Pointer, name: Value, obj: Pointer): void {
    this.names.set(record, name);
    this.bridge.shim.Bridge_NameOoRecord(record, obj);
  }

  answerIn(record: Pointer): Pointer {
    return this.bridge.memory.pointer(record, this.layouts.record.answer);
  }

  clone(source: MetadataOwner, target: MetadataOwner): undefined {
    const { bridge } = this;
    const record = this.handleOf(source);
    if (bridge.memory.pointer(record, this.layouts.record.metadata) === NULL) return;
    const guest = bridge.guestFor(objectOf(source).interp);
    guest.complete(bridge.shim.Bridge_CopyMetadata(guest.pointer, record, this.handleOf(target)));
  }

  dispose(owner: MetadataOwner): void {
    const object = objectOf(owner);
    const isInUse = (): boolean => object.namespace.activeFrames > 0 || this.contexts.involve(object);
    this.retire(object.interp, this.handlesFor(owner), owner, isInUse);
  }

  /** Runs C's clean-up for `target`, and frees its record some time after it has ceased to be in use. */
  retire<Target extends object>(
    interp: Interp,
    handles: Handles<Target>,
    target: Target,
    isInUse: () => boolean,
  ): void {
    const { shim } = this.bridge;
    const record = handles.pointerOf(target) ?? NULL;
    if (this.retired.length >= this.sweepAt) this.sweep((each) => !each.isInUse());
    shim.Bridge_RetireOoRecord(record);
    const free = (): void => {
      shim.Bridge_FreeOoRecord(record);
      handles.remove(target);
      this.names.delete(record);
    };
    this.retired.push({ interp, isInUse, free });
    if (this.watched.has(interp)) return;
    this.watched.add(interp);
    interp.onDelete.add(() => this.sweep((each) => each.interp === interp && !each.isInUse()));
  }

  private sweep(mayGo: (retired: Retired) => boolean): void {
    const going = new Set(this.retired.filter(mayGo));
    this.retired = this.retired.filter((each) => !going.has(each));
    this.sweepAt = this.retired.length + SWEEP_INTERVAL;
    this.contexts.forgetIdle();
    for (const { free } of going) free();
  }

  private handlesFor(owner: MetadataOwner): Handles<MetadataOwner> {
    return owner instanceof OoClass ? this.classes : this.objects;
  }
}

const createRecords = (bridge: Bridge): Records => new Records(bridge);

export function recordsOf(bridge: Bridge): Records {
  return bridge.state(createRecords);
}
