import { all, byId, root, source } from "../dom.js";
import { layOut } from "../layout.js";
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
    if (!theory.hidden) layOutChapters();
  }
  if (wanted !== theory.hidden) return;
  if (!wanted) {
    place = scrollY;
    // Before the change, while this costs no layout.
    scrollTo(0, 0);
  }
  theory.hidden = !wanted;
  byId("lab").hidden = wanted;
  root.dataset.page = wanted ? "theory" : "lab";
  if (!wanted) return;
  layOutChapters();
  scrollTo(0, place);
}

/** The chapters in sight at once, and the others one by one. */
async function layOutChapters() {
  const chapters = all("#theory section");
  for (const chapter of chapters) chapter.classList.add("waiting");
  for (const chapter of chapters) {
    await layOut();
    chapter.classList.remove("waiting");
  }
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
