// The worker's entry point: takes the payloads, starts Python, answers calls.
import { createInflater } from "./inflater.js";
import { startPython } from "./python.js";
import { keep } from "./spares.js";

const IMPORTS_PER_REPORT = 8;

/**
 * @param {import("./protocol.js").FromWorker} message
 * @param {Transferable[]} transfer
 */
function send(message, transfer = []) {
  self.postMessage(message, { transfer });
}

/**
 * @param {import("./protocol.js").FailureKind} kind
 * @param {unknown} error
 */
function fail(kind, error) {
  send({ type: "failure", failure: { kind, detail: String(error) } });
}

/** @param {unknown} error */
function failToStart(error) {
  // The module has passed its checksum, so one that does not compile is too new for the browser.
  fail(error instanceof WebAssembly.CompileError ? "unsupported" : "start", error);
}

const inflaters = {
  interpreter: createInflater(),
  libraries: createInflater(),
  app: createInflater(),
};

/**
 * @param {import("./protocol.js").PayloadName} name
 * @returns {Promise<import("./python.js").Files>} Stays pending if the payload is damaged.
 */
function filesOf(name) {
  return new Promise((resolve) => {
    inflaters[name].files.then(resolve, (error) => fail("download", `${name}: ${error}`));
  });
}

/** @type {import("./python.js").Handler | undefined} */
let handle;

async function start() {
  const fileSystem = Promise.all([filesOf("libraries"), filesOf("app")]);
  handle = await startPython(await filesOf("interpreter"), fileSystem, {
    onCompiled: () => send({ type: "compiled" }),
    onImport(count) {
      if (count % IMPORTS_PER_REPORT === 1) send({ type: "imported", count });
    },
    onError: failToStart,
  });
  send({ type: "ready" });
}

/**
 * @param {string} request
 * @param {Uint8Array | undefined} data
 */
function answer(request, data) {
  try {
    if (!handle) throw new Error("Called before Python was ready.");
    const { view, buffers } = handle(request, data);
    const memory = buffers.map((bytes) => bytes.buffer);
    send({ type: "answer", view, buffers }, memory);
  } catch (error) {
    fail("crash", error);
  }
}

/** @param {MessageEvent<import("./protocol.js").ToWorker>} event */
self.onmessage = ({ data: message }) => {
  if (message.type === "chunk") inflaters[message.payload].write(message.chunk);
  else if (message.type === "end") inflaters[message.payload].end();
  else {
    keep(message.spares);
    answer(message.request, message.data);
  }
};
self.onunhandledrejection = ({ reason }) => (handle ? fail("crash", reason) : failToStart(reason));

start().catch(failToStart);
