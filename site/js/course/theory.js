import { all, byId, root, source } from "../dom.js";
import { layOut } from "../layout.js";
import { courseText } from "./templates.js";

let shownLanguage = "";
/** Where the reader was, for coming back from an example. */
let place = 0;

export function showTheory() {
  const theory = byId("theory");
  const [isNew, wasHidden] = [shownLanguage !== root.lang, theory.hidden];
  if (isNew) theory.replaceChildren(courseText("theory"));
  shownLanguage = root.lang;
  if (isNew || wasHidden) layOutChapters();
  if (!wasHidden) return;
  showPage("theory");
  scrollTo(0, place);
}

export function hideTheory() {
  if (byId("theory").hidden) return;
  place = scrollY;
  scrollTo(0, 0);
  showPage("lab");
}

/** @param {"lab" | "theory"} page */
function showPage(page) {
  for (const id of ["lab", "theory"]) byId(id).hidden = id !== page;
  root.dataset.page = page;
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
