// A browser moves a slider as soon as a finger lands on it, also if the finger only scrolls.
// So its input is held back until the finger has gone sideways, or has lifted.

import { source } from "./dom.js";

const SLACK_PIXELS = 5;

export function connectTouchSliders() {
  /** @type {{slider: HTMLInputElement, value: string, x: number, y: number} | null} */
  let undecided = null;
  const pass = () => {
    const held = undecided;
    undecided = null;
    if (held && held.slider.value !== held.value) {
      held.slider.dispatchEvent(new Event("input", { bubbles: true }));
    }
  };
  const restore = () => {
    if (undecided) undecided.slider.value = undecided.value;
  };
  /** @param {Event} event */
  const hold = (event) => event.target === undecided?.slider && event.stopImmediatePropagation();

  addEventListener("pointerdown", (event) => {
    const slider = /** @type {HTMLInputElement | null} */ (source(event, "[type=range]"));
    const { pointerType, clientX: x, clientY: y } = event;
    undecided = slider && pointerType === "touch" ? { slider, value: slider.value, x, y } : null;
  });
  addEventListener("input", hold, true);
  addEventListener("pointermove", ({ clientX, clientY }) => {
    if (!undecided) return;
    const [across, down] = [Math.abs(clientX - undecided.x), Math.abs(clientY - undecided.y)];
    if (across > Math.max(down, SLACK_PIXELS)) pass();
  });
  addEventListener("pointerup", pass, true);
  // The browser has taken the touch for a scroll.
  addEventListener("pointercancel", restore);
  addEventListener("touchend", () => {
    restore();
    undecided = null;
  });
}
