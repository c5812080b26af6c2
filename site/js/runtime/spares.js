// Memory that the page has finished with. A fresh buffer of megabytes costs more than the drawing.

const MOST_SPARES = 8;
const SMALLEST_BYTES = 50_000;

/** @type {ArrayBuffer[]} */
let spares = [];

/** @param {ArrayBuffer[]} buffers */
export function keep(buffers) {
  const largestFirst = [...buffers, ...spares].sort((a, b) => b.byteLength - a.byteLength);
  spares = largestFirst.slice(0, MOST_SPARES);
}

/**
 * A copy of the bytes. Many of them may come at the start of a larger buffer.
 * @param {Uint8Array} bytes
 * @returns {Uint8Array<ArrayBuffer>}
 */
export function copyOf(bytes) {
  const index = spares.findLastIndex((spare) => spare.byteLength >= bytes.length);
  if (index < 0 || bytes.length < SMALLEST_BYTES) return bytes.slice();
  const copy = new Uint8Array(spares.splice(index, 1)[0], 0, bytes.length);
  copy.set(bytes);
  return copy;
}
