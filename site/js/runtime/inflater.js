import { unpack } from "./archive.js";

/** @param {string} text */
function decodeBase64(text) {
  /** @type {((text: string) => Uint8Array<ArrayBuffer>) | undefined} */
  const native = Reflect.get(Uint8Array, "fromBase64");
  if (native) return native(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

/** Inflates a payload while it arrives. If gzip's checksum is wrong, `files` rejects. */
export function createInflater() {
  const { readable, writable } = new DecompressionStream("gzip");
  const writer = writable.getWriter();
  const reportedThroughFiles = () => {};
  return {
    files: readAll(readable).then(unpack),
    /** @param {import("./protocol.js").Chunk} chunk */
    write(chunk) {
      try {
        const bytes = typeof chunk === "string" ? decodeBase64(chunk) : chunk;
        writer.write(bytes).catch(reportedThroughFiles);
      } catch (error) {
        writer.abort(error).catch(reportedThroughFiles);
      }
    },
    /** @param {string} reason */
    abort(reason) {
      writer.abort(reason).catch(reportedThroughFiles);
    },
    end() {
      writer.close().catch(reportedThroughFiles);
    },
  };
}

/** @param {ReadableStream<Uint8Array>} stream */
async function readAll(stream) {
  const reader = stream.getReader();
  const pieces = [];
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    pieces.push(next.value);
  }
  const whole = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    whole.set(piece, offset);
    offset += piece.length;
  }
  return whole.buffer;
}
