import { byId, root } from "./dom.js";
import { recall, remember } from "./storage.js";

const KEY = "filterlab.theme";

/**
 * Follow the system's theme until the reader picks one.
 * @param {() => void} onChange
 */
export function connectTheme(onChange) {
  const system = matchMedia("(prefers-color-scheme: dark)");
  let chosen = recall(KEY);
  const show = () => {
    const dark = chosen === "dark" || (chosen !== "light" && system.matches);
    root.dataset.theme = dark ? "dark" : "light";
    byId("theme").ariaPressed = String(dark);
  };
  system.addEventListener("change", () => {
    show();
    onChange();
  });
  byId("theme").addEventListener("click", () => {
    chosen = root.dataset.theme === "dark" ? "light" : "dark";
    remember(KEY, chosen);
    show();
    onChange();
  });
  show();
}
