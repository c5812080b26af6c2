// The parts of the page that follow the link without Python: language and view.

/** @import { Model } from "./model.js" */
import { all, byId, patch, root } from "./dom.js";
import { prepared, say, start } from "./start.js";

let shownLanguage = "";

/** @param {Model} model */
export function showShell(model) {
  const language = chooseLanguage(model.key("lang"));
  if (language !== shownLanguage) showLanguage(language, model);
  const asked = model.key("view") ?? "";
  const view = start.views.includes(asked) ? asked : start.views[0];
  if (view === root.dataset.view) return;
  root.dataset.view = view;
  for (const element of all("[data-views]")) {
    element.hidden = !element.dataset.views?.split(" ").includes(view);
  }
  for (const tab of all("button[data-edit=view]")) {
    tab.ariaPressed = String(tab.getAttribute("value") === view);
  }
}

/**
 * The link's language, or else the browser's, or else the first that the page has.
 * @param {string | null} asked
 */
function chooseLanguage(asked) {
  const offered = Object.keys(start.languages);
  const wishes = [asked ?? "", ...navigator.languages].flatMap((tag) => [tag, tag.split("-")[0]]);
  return wishes.find((wish) => offered.includes(wish)) ?? offered[0];
}

/**
 * @param {string} language
 * @param {Model} model
 */
function showLanguage(language, model) {
  shownLanguage = language;
  root.lang = language;
  document.title = say("title");
  for (const element of all("[data-t]")) element.textContent = say(element.dataset.t ?? "");
  for (const element of all("[data-t-label]")) {
    element.ariaLabel = say(element.dataset.tLabel ?? "");
    if (element.localName === "button") element.title = element.ariaLabel;
  }
  if ("live" in root.dataset) return;
  for (const [id, trees] of Object.entries(prepared().panels)) {
    patch(byId(id), trees, model.isAhead);
  }
}
