// Wires the page together: control -> edit -> Python -> view -> DOM.

import { Address, addressOf } from "./address.js";
import { paint, paintPosters } from "./canvas.js";
import { connectControls } from "./controls.js";
import { Exercises } from "./course/exercises.js";
import { connectJump } from "./course/jump.js";
import { connectTheory } from "./course/theory.js";
import { byId, patch, root, source } from "./dom.js";
import { Exchange } from "./exchange.js";
import { connectHandles, showHandles } from "./handles.js";
import { layOut } from "./layout.js";
import { announceFacts, copy, showFailure, showProgress, showText, toast } from "./messages.js";
import { Model } from "./model.js";
import { keepForOffline } from "./offline.js";
import { connectPlayer } from "./player.js";
import { Probe } from "./readout.js";
import { loadLicences } from "./runtime/licences.js";
import { prepareShell, showShell } from "./shell.js";
import { isShown, measure, watchSight } from "./sight.js";
import { Listening } from "./sound/listen.js";
import { say } from "./start.js";
import { connectTheme } from "./theme.js";
import { connectTouchSliders } from "./touch.js";
import { Undo } from "./undo.js";

/** Time for the extras to reach the browser's cache, so that they are not fetched twice. */
const OFFLINE_DELAY_MILLISECONDS = 1000;

/** @type {Model} */
const model = new Model({
  measure: () => measure(probe.pointer),
  onEdit() {
    showShell(model, exercises);
    if (!("live" in root.dataset)) showProvisional();
  },
  onView(view, buffers, edits) {
    if ("live" in root.dataset) {
      if (view.panels.facts) announceFacts();
    } else {
      root.toggleAttribute("data-live", true);
      setTimeout(keepForOffline, OFFLINE_DELAY_MILLISECONDS);
    }
    showShell(model, exercises);
    for (const [id, trees] of Object.entries(view.panels)) patch(byId(id), trees, model.isAhead);
    view.pictures.forEach((picture, index) => {
      paint(picture, buffers[index]);
    });
    for (const [id, words] of Object.entries(view.descriptions)) byId(id).ariaLabel = words;
    probe.show(view.readout);
    showHandles(view.handles);
    for (const id of view.folds) byId(id).toggleAttribute("open", true);
    undo.note(view.link, edits);
    for (const verdict of view.verdicts) exercises.take(verdict);
    // A link that was opened stays as it was written, so Back and Forward keep their entries.
    if (edits.length && edits.at(-1)?.name !== "link") address.show(view.link);
  },
  onProgress: showProgress,
  onFailure(kind) {
    listening.stop();
    exchange.forgetPython();
    showFailure(kind);
  },
});
const probe = new Probe(() => model.refresh());
const address = new Address((link) => model.edit({ name: "link", text: link }));
const exercises = new Exercises(model, (link) => {
  const isOwn = ["a", "sos", "design"].some((key) => model.key(key));
  if (link && isOwn) toast(say("setting_replaced"));
  navigate(link);
});
const listening = new Listening(model);
const exchange = new Exchange(model);
const undo = new Undo(model, open);

/** @param {string} link */
function open(link) {
  address.show(link);
  model.edit({ name: "link", text: link });
}

/**
 * Open one of the course's links. The reader's language stays, and so does a pinned filter.
 * @param {string} link
 */
function navigate(link) {
  const own = new URLSearchParams(link);
  const kept = ["lang", "pin"].map((key) => {
    const value = own.has(key) ? null : model.key(key);
    return (
      value && `${key}=${encodeURIComponent(value).replace(/%2C|%3A|%3B/g, decodeURIComponent)}`
    );
  });
  open([link, ...kept].filter(Boolean).join("&"));
}

/** Before Python runs, the plots are those of the start setting: dim them if that was left. */
function showProvisional() {
  const keys = ["ex", "a", "b", "x", "n", "design", "sos", "a0", "a1", "a2", "b1", "b2", "input"];
  const changed = keys.some((key) => model.key(key) ?? model.key(`${key}:typed`));
  root.toggleAttribute("data-provisional", changed);
  layOut().then(paintPosters);
}

function redraw() {
  paintPosters();
  model.refresh();
}

connectTouchSliders();
connectControls(model);
connectHandles(model);
connectPlayer(model);
connectTheory();
connectJump();
connectTheme(redraw);

byId("retry").addEventListener("click", startPython);
byId("share").addEventListener("click", () => {
  const address = "live" in root.dataset ? addressOf(model.link) : location.href;
  copy(address, say(location.protocol === "file:" ? "link_copied_file" : "link_copied"));
});
byId("show-licences").addEventListener("click", () => {
  loadLicences().then(
    (text) => showText(say("licences"), text),
    () => toast(say("failed_download")),
  );
});
document.addEventListener("click", (event) => {
  const id = source(event, "[data-copy]")?.dataset.copy;
  if (id) copy(byId(id).textContent ?? "", say("copied"));
  const link = source(event, "a.lab-link");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  navigate(link.getAttribute("href")?.slice(1) ?? "");
  // The link may have gone with its page, and on a phone the plot is far from it.
  if (!isShown(link)) byId("equation").focus();
  byId("time-plot").scrollIntoView({ block: "nearest" });
});

function startPython() {
  showProgress("download", 0);
  model.start();
}

async function begin() {
  await prepareShell(new URLSearchParams(location.hash.slice(1)).get("lang"));
  model.edit({ name: "link", text: location.hash.slice(1) });
  await layOut();
  watchSight(redraw);
  startPython();
}

begin();
