/**
 * Reads the container that filterlab/builder/archive.py writes. The files share its memory.
 * @param {ArrayBuffer} archive
 * @returns {Map<string, Uint8Array<ArrayBuffer>>}
 */
export function unpack(archive) {
  const indexSize = new DataView(archive).getUint32(0, true);
  /** @type {[string, number][]} */
  const index = JSON.parse(new TextDecoder().decode(new Uint8Array(archive, 4, indexSize)));
  const files = new Map();
  let offset = 4 + indexSize;
  for (const [path, size] of index) {
    files.set(path, new Uint8Array(archive, offset, size));
    offset += size;
  }
  return files;
}
