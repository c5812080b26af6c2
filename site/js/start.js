/** @import { Start } from "./protocol.js" */
import { byId, root } from "./dom.js";

/** What the build prepared, so that the page can show itself before Python runs. @type {Start} */
export const start = JSON.parse(byId("start").textContent ?? "");

/** The prepared strings, panels and plots of the page's present language. */
export function prepared() {
  return start.languages[root.lang] ?? Object.values(start.languages)[0];
}

/**
 * A string of the page's present language.
 * @param {string} key
 * @param {Record<string, string | number>} [details]
 */
export function say(key, details = {}) {
  const template = prepared().strings[key];
  if (template === undefined) throw new Error(`There is no string page.${key}`);
  return template.replace(/\{(\w+)\}/g, (_, name) => String(details[name]));
}
