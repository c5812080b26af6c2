// Undo and redo: a list of links, one to a gesture.

/** @import { Edit, Model } from "./model.js" */
import { byId, source } from "./dom.js";

const MOST_STEPS = 200;
/** These keys say how one looks at the filter. They are no steps, and an undo leaves them be. */
const VIEW_KEY = /^(view|page|lang|embed|at|db|log|hz|to)(=|$)/;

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
      open([link, keysOf(model.link, true)].filter(Boolean).join("&"));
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
      if (source(event, "[type=text], textarea, dialog")) return;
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
    this.#present = keysOf(link, false);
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

/**
 * @param {string} link
 * @param {boolean} ofView
 */
function keysOf(link, ofView) {
  return link
    .split("&")
    .filter((pair) => VIEW_KEY.test(pair) === ofView)
    .join("&");
}
