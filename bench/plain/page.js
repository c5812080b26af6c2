// The yardstick: the page one would write after reading Pyodide's and matplotlib's tutorials.

const root = document.documentElement;
const slider = /** @type {HTMLInputElement} */ (document.getElementById("b1-slider"));
const canvas = /** @type {HTMLCanvasElement} */ (document.getElementById("time-plot"));
const link = new URLSearchParams(location.hash.slice(1));
const [width, height] = [Number(link.get("width")), Number(link.get("height"))];
const taps = link.get("a") ?? "0.25,0.5,0.25";

async function start() {
  const source = fetch("stem_plot.py").then((response) => response.text());
  const { loadPyodide } = await import(new URL("pyodide/pyodide.mjs", location.href).href);
  const pyodide = await loadPyodide({ packageBaseUrl: new URL("pyodide/", location.href).href });
  await pyodide.loadPackage("matplotlib");
  pyodide.runPython(await source);
  const plot = pyodide.globals.get("StemPlot")(width, height, devicePixelRatio, taps);
  canvas.width = Math.round(width * devicePixelRatio);
  canvas.height = Math.round(height * devicePixelRatio);
  canvas.style.width = `${width}px`;

  async function draw() {
    const png = plot.png(slider.valueAsNumber, link.get("x") === "step", Number(link.get("n")));
    const bitmap = await createImageBitmap(new Blob([png.toJs()], { type: "image/png" }));
    png.destroy();
    canvas.getContext("2d")?.drawImage(bitmap, 0, 0);
    bitmap.close();
    root.dataset.state = "ready";
  }

  slider.addEventListener("input", () => {
    root.dataset.state = "busy";
    draw().catch(fail);
  });
  await draw();
}

/** @param {unknown} error */
function fail(error) {
  document.getElementById("status")?.append(String(error));
  root.dataset.state = "failed";
}

start().catch(fail);
