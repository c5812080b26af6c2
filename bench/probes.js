// Runs in both pages before their own scripts, so that all times come from the page's clock.

{
  /** @returns {Promise<number>} the moment at which the page next says that it is ready */
  const nextReady = () =>
    new Promise((resolve, reject) => {
      const observer = new MutationObserver(() => {
        const { state } = document.documentElement.dataset;
        if (state !== "ready" && state !== "failed") return;
        observer.disconnect();
        if (state === "ready") resolve(performance.now());
        else reject(new Error("The page failed."));
      });
      observer.observe(document, { subtree: true, attributeFilter: ["data-state"] });
    });

  const plotChecksum = () => {
    const canvas = /** @type {HTMLCanvasElement} */ (document.getElementById("time-plot"));
    const image = canvas.getContext("2d")?.getImageData(0, 0, canvas.width, canvas.height);
    let sum = 0;
    for (const pixel of new Int32Array(image?.data.buffer ?? new ArrayBuffer(0))) {
      sum = (Math.imul(sum, 31) + pixel) | 0;
    }
    return sum;
  };

  /**
   * Milliseconds from each input event until the new plot is on the canvas.
   * @param {string} id
   * @param {number[]} values
   */
  const sweep = async (id, values) => {
    const slider = /** @type {HTMLInputElement} */ (document.getElementById(id));
    const times = [];
    let shown = plotChecksum();
    for (const value of values) {
      // Let the browser present the previous frame first.
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      const ready = nextReady();
      slider.valueAsNumber = value;
      const begin = performance.now();
      slider.dispatchEvent(new Event("input", { bubbles: true }));
      times.push((await ready) - begin);
      const before = shown;
      shown = plotChecksum();
      if (shown === before) throw new Error(`Ready at ${value}, but the plot has not changed.`);
    }
    return times;
  };

  Object.assign(globalThis, { probes: { started: nextReady(), sweep } });
}
