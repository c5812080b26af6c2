import { byId, root, source } from "../dom.js";
import { courseText } from "./templates.js";

let shownLanguage = "";
/** Where the reader was, for coming back from an example. */
let place = 0;

/** @param {boolean} wanted */
export function showTheory(wanted) {
  const theory = byId("theory");
  if (wanted && shownLanguage !== root.lang) {
    shownLanguage = root.lang;
    theory.replaceChildren(courseText("theory"));
  }
  if (wanted !== theory.hidden) return;
  if (!wanted) place = scrollY;
  theory.hidden = !wanted;
  byId("lab").hidden = wanted;
  root.dataset.page = wanted ? "theory" : "lab";
  scrollTo(0, wanted ? place : 0);
}

export function connectTheory() {
  byId("theory").addEventListener("click", (event) => {
    if (source(event, "[data-print]")) print();
    const chapter = source(event, "[data-jump]")?.dataset.jump;
    if (!chapter) return;
    byId(chapter).scrollIntoView();
    byId(chapter).focus({ preventScroll: true });
  });
}
