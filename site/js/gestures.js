// A gesture is what a user would call one action: a drag, a click, the typing in one field.

import { source } from "./dom.js";

/** @param {() => void} onBegin */
export function watchGestures(onBegin) {
  addEventListener("focusin", onBegin);
  addEventListener("pointerdown", onBegin, true);
  // The click that ends a drag on a slider belongs to that drag.
  addEventListener(
    "click",
    (event) => source(event, "button, a, [type=checkbox]") && onBegin(),
    true,
  );
}
