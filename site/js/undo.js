// Undo and redo: a list of links, one to a gesture. The view is no step, and stays as it is.

/** @import { Edit, Model } from "./model.js" */
import { byId, source } from "./dom.js";
import { joined, settingOf, viewOf } from "./links.js";

const MOST_STEPS = 200;

export class Undo {
  /** @type {string[]} */ #past = [];
  /** @type {string[]} */ #future = [];
  /** @type {string | null} */ #present = null;
  #gesture = -1;

  /**
   * @param {Model} model
   * @param {(link: string) => void} open
   */
  constructor(model, open) {
    /**
     * @param {string[]} from
     * @param {string[]} to
     */
    const move = (from, to) => {
      const link = from.pop();
      if (link === undefined) return;
      to.push(this.#present ?? "");
      this.#present = link;
      this.#gesture = -1;
      open(joined(link, viewOf(model.link)));
      this.#showButtons();
    };
    const undo = () => model.whenSettled(() => move(this.#past, this.#future));
    const redo = () => model.whenSettled(() => move(this.#future, this.#past));
    byId("undo").addEventListener("click", undo);
    byId("redo").addEventListener("click", redo);
    addEventListener("keydown", (event) => {
      const key = event.key?.toLowerCase();
      if (!(event.ctrlKey || event.metaKey) || event.altKey || !["z", "y"].includes(key)) return;
      // A text field has an undo of its own.
      if (source(event, "[type=text], textarea, dialog") || byId("lab").hidden) return;
      event.preventDefault();
      (key === "y" || event.shiftKey ? redo : undo)();
    });
    this.#showButtons();
  }

  /**
   * @param {string} link the state that Python has confirmed
   * @param {Edit[]} edits those that led to it
   */
  note(link, edits) {
    const [before, gesture] = [this.#present, edits.at(-1)?.gesture ?? this.#gesture];
    this.#present = settingOf(link);
    if (before === null || before === this.#present) return;
    if (gesture !== this.#gesture || edits.some(({ name }) => name === "link")) {
      this.#past.push(before);
      this.#past.splice(0, this.#past.length - MOST_STEPS);
    }
    this.#gesture = gesture;
    this.#future.length = 0;
    this.#showButtons();
  }

  /** Not `disabled`, which would throw the focus away at the last step. */
  #showButtons() {
    byId("undo").ariaDisabled = String(!this.#past.length);
    byId("redo").ariaDisabled = String(!this.#future.length);
  }
}
