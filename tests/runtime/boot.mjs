// Starts the app under Node from a built site's own payloads, then runs a Python script in it.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { gunzipSync } from "node:zlib";
import { unpack } from "../../site/js/runtime/archive.js";

/**
 * @type {{
 *   stock: string, dist: string, mounts: Record<string, string>, script: string, args: string[]
 * }}
 */
const { stock, dist, mounts, script, args } = JSON.parse(readFileSync(process.argv[2], "utf8"));

// In place of the stock standard library, which would supply everything that was pruned.
const emptyZip = join(mounts["/work"], "empty.zip");
writeFileSync(emptyZip, "PK\x05\x06".padEnd(22, "\0"));

/** @param {any} fs Emscripten's file system */
function fillFileSystem(fs) {
  for (const asset of readdirSync(join(dist, "assets"))) {
    if (!asset.endsWith(".bin") || asset.startsWith("interpreter-")) continue;
    const archive = Uint8Array.from(gunzipSync(readFileSync(join(dist, "assets", asset))));
    for (const [path, content] of unpack(archive.buffer)) {
      fs.mkdirTree(`/${dirname(path)}`);
      fs.writeFile(`/${path}`, content);
    }
  }
  for (const [path, root] of Object.entries(mounts)) {
    fs.mkdirTree(path);
    fs.mount(fs.filesystems.NODEFS, { root }, path);
  }
}

try {
  const { loadPyodide } = await import(pathToFileURL(join(stock, "pyodide.mjs")).href);
  const pyodide = await loadPyodide({
    indexURL: stock,
    stdLibURL: emptyZip,
    env: { PYTHONOPTIMIZE: "2" },
    fsInit: fillFileSystem,
  });
  pyodide.pyimport("sitecustomize").start_app(() => {});
  const globals = pyodide.toPy({ __name__: "guest" });
  pyodide.runPython(readFileSync(script, "utf8"), { globals, filename: script });
  process.exitCode = globals.get("main")(pyodide.toPy(args));
} catch (error) {
  // Node's own report would quote a line of minified Pyodide, a megabyte long.
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 70;
}
