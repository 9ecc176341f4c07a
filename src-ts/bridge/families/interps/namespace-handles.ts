/** The `Tcl_Namespace` structs that stand for namespaces. One is freed some time after its namespace has gone. */
import type { Namespace } from '../../../runtime/namespace.js';
import type { Bridge } from '../../bridge.js';
import { Handles } from '../../handles.js';
import { struct } from '../../layout.js';
import { NULL, type Pointer } from '../../memory.js';

const MIN_SWEEP = 256;

export class NamespaceHandles extends Handles<Namespace> {
  readonly layout;
  private sweepAt = MIN_SWEEP;
  /** Those that the last sweep found dead, and the next will free. */
  private doomed: Namespace[] = [];

  constructor(private readonly bridge: Bridge) {
    super('Tcl_Namespace');
    this.layout = struct(bridge.memory.pointerSize, {
      name: 'pointer',
      fullName: 'pointer',
      data: 'pointer',
      deleteProc: 'pointer',
      parent: 'pointer',
    });
  }

  pointerTo(namespace: Namespace | undefined): Pointer {
    return namespace ? (this.pointerOf(namespace) ?? this.create(namespace)) : NULL;
  }

  private create(namespace: Namespace): Pointer {
    const { memory, values, shim } = this.bridge;
    if (this.size >= this.sweepAt) this.sweep();
    const parent = this.pointerTo(namespace.parent);
    const pointer = values.withString(namespace.name, (name) =>
      values.withString(namespace.fullName, (fullName) => shim.Bridge_NewNamespace(name, fullName, parent)),
    );
    (namespace.beforeDelete ??= []).push(() => memory.setPointer(pointer, this.layout.parent, NULL));
    return this.add(pointer, namespace);
  }

  private sweep(): void {
    for (const namespace of this.doomed) this.bridge.shim.Tcl_Free(this.remove(namespace) ?? NULL);
    this.doomed = [...this.all()].filter(({ state }) => state === 'dead');
    this.sweepAt = this.size * 2 - this.doomed.length + MIN_SWEEP;
  }
}

const createHandles = (bridge: Bridge): NamespaceHandles => new NamespaceHandles(bridge);

export function namespacesOf(bridge: Bridge): NamespaceHandles {
  return bridge.state(createHandles);
}

/** A null `namespace` means the current one. */
export function namespaceAt(bridge: Bridge, interp: Pointer, namespace: Pointer): Namespace {
  return namespace === NULL ? bridge.guest(interp).interp.frame.namespace : namespacesOf(bridge).get(namespace);
}
