// Turns what happens to any control with a data-edit attribute into an edit.

/** @import { Model } from "./model.js" */
import { byId, source } from "./dom.js";
import { say } from "./start.js";

/** @type {Record<string, number>} */
const DIRECTIONS = {
  ArrowRight: 1,
  ArrowUp: 1,
  PageUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageDown: -1,
};
const STEPS = { fine: 0.001, normal: 0.01, page: 0.1 };

/** @param {Model} model */
export function connectControls(model) {
  /** @type {EventTarget | null} */
  let dragged = null;
  document.addEventListener("pointerdown", (event) => {
    dragged = event.target;
  });
  document.addEventListener("change", () => {
    dragged = null;
  });

  document.addEventListener("input", (event) => {
    const control = /** @type {HTMLInputElement | null} */ (source(event, "[data-edit]"));
    const name = control?.dataset.edit;
    if (!control || !name) return;
    if ("coefficient" in control.dataset) {
      if (control === dragged) snapToRoundValue(control);
      const field = /** @type {HTMLInputElement} */ (byId(name));
      field.value = control.value.replace(".", say("decimal_mark"));
    }
    model.edit({
      name: control.type === "text" ? `${name}:typed` : name,
      text: control.type === "checkbox" ? String(Number(control.checked)) : control.value,
      control,
      replaceable: ["text", "textarea", "range"].includes(control.type),
      dragged: control.type === "range",
    });
  });

  document.addEventListener("click", (event) => {
    const button = /** @type {HTMLButtonElement | null} */ (source(event, "button[data-edit]"));
    if (button?.dataset.edit) model.edit({ name: button.dataset.edit, text: button.value });
  });

  // Steps start from the typed value, which may lie between the slider's steps or past its ends.
  document.addEventListener("keydown", (event) => {
    const slider = source(event, "[data-coefficient]");
    const direction = DIRECTIONS[event.key];
    if (!slider || !direction || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const size = event.key.startsWith("Page") ? "page" : event.shiftKey ? "fine" : "normal";
    model.edit({ name: `${slider.dataset.edit}-nudge`, text: String(direction * STEPS[size]) });
  });
}

/**
 * A slider has more steps than pixels, so a drag would jump over 0, 0.25 or 0.9.
 * @param {HTMLInputElement} slider
 */
function snapToRoundValue(slider) {
  const steps = Math.round(slider.valueAsNumber * 100);
  const round = [10, 25].map((unit) => Math.round(steps / unit) * unit);
  slider.valueAsNumber = (round.find((each) => Math.abs(each - steps) <= 1) ?? steps) / 100;
}
