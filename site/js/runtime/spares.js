// Memory that the page has finished with. A fresh buffer of megabytes costs more than the drawing.

const MOST_SPARES = 8;

/** @type {ArrayBuffer[]} */
let spares = [];

/** @param {ArrayBuffer[]} buffers */
export function keep(buffers) {
  spares = [...buffers, ...spares].slice(0, MOST_SPARES);
}

/**
 * A copy of the bytes, in a spare buffer if one has their size.
 * @param {Uint8Array} bytes
 * @returns {Uint8Array<ArrayBuffer>}
 */
export function copyOf(bytes) {
  const index = spares.findIndex((spare) => spare.byteLength === bytes.length);
  if (index < 0) return bytes.slice();
  const copy = new Uint8Array(spares.splice(index, 1)[0]);
  copy.set(bytes);
  return copy;
}
