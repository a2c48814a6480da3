export type Bytes = ArrayBufferView | ArrayBuffer;

interface ViewType {
  new (buffer: ArrayBufferLike): unknown;
  from(buffer: ArrayBufferLike): unknown;
}

export function viewOf(source: Bytes): Uint8Array {
  return ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(source);
}

/** A copy of the same type. Cloning a view would copy all of the buffer under it. */
export function copyOfBytes(source: Bytes): unknown {
  const { buffer } = viewOf(source).slice();
  if (!ArrayBuffer.isView(source)) return buffer;
  const type = source.constructor as ViewType;
  // Node's `Buffer` is known by its own method, since other runtimes have no such global.
  return 'isBuffer' in type ? type.from(buffer) : new type(buffer);
}
