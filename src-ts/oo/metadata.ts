/** Data that C or JavaScript attaches to an object or a class, and that scripts cannot see. */

/** A kind of metadata. Its identity is the key that the data is stored under. */
export interface MetadataType<Data = unknown> {
  /** Called once for each item, when it is replaced or removed, or its owner goes. */
  dispose?(data: Data): void;
  /**
   * The item for `target`, a copy of the owner, or undefined to give it none. Without this, the two share
   * one item. Throwing cancels the copy.
   */
  clone?(data: Data, target: MetadataOwner): Data | undefined;
}

/** An `OoObject` or an `OoClass`. A class and its object have separate stores. */
export interface MetadataOwner {
  metadata: Map<MetadataType, unknown> | undefined;
}

export function getMetadata<Data>(owner: MetadataOwner, type: MetadataType<Data>): Data | undefined {
  return owner.metadata?.get(type) as Data | undefined;
}

/** Undefined `data` removes the item. */
export function setMetadata<Data>(owner: MetadataOwner, type: MetadataType<Data>, data: Data | undefined): void {
  const old = getMetadata(owner, type);
  if (data === undefined) owner.metadata?.delete(type);
  else (owner.metadata ??= new Map()).set(type, data);
  if (old !== undefined) type.dispose?.(old);
}

export function copyMetadata(source: MetadataOwner, target: MetadataOwner): void {
  for (const [type, data] of source.metadata ?? []) {
    const copy = type.clone ? type.clone(data, target) : data;
    if (copy !== undefined) setMetadata(target, type, copy);
  }
}

export function clearMetadata(owner: MetadataOwner): void {
  if (owner.metadata) for (const type of owner.metadata.keys()) setMetadata(owner, type, undefined);
}
