// Keeps the address bar on the present state, with one history entry to a gesture.

/** @import { Edit } from "./model.js" */
import { source } from "./dom.js";
import { watchGestures } from "./gestures.js";

// Safari throws past 100 history calls in 10 s. These allow a burst, then a steady trickle.
const BURST = 30;
const MILLISECONDS_PER_WRITE = 400;

export class Address {
  /** The newest link, which the address bar may not show yet. */
  #link = location.hash.slice(1);
  /** Edits on top of it, made before Python ran. The history entry keeps them. @type {Edit[]} */
  #early = earlyEdits();
  #startsEntry = true;
  #dragging = false;
  #unwritten = false;
  #allowance = BURST;
  #lastRefill = performance.now();
  #timer = 0;
  #pause = 0;

  /** @param {() => void} onNavigate called for Back, Forward and a pasted link */
  constructor(onNavigate) {
    // The page decides where to be after Back, and the browser would scroll before it has.
    history.scrollRestoration = "manual";
    addEventListener("hashchange", () => {
      this.#link = location.hash.slice(1);
      this.#early = earlyEdits();
      this.#unwritten = false;
      this.#startsEntry = true;
      onNavigate();
    });
    watchGestures(() => {
      this.#release();
      this.#startsEntry = true;
    });
    addEventListener("pointerdown", () => {
      this.#dragging = true;
    });
    // Assistive tools move a slider without a pointer. It has ended when it pauses.
    addEventListener("input", (event) => source(event, "[type=range]") && this.#hold(), true);
    addEventListener("change", () => this.#release());
    for (const end of ["pointerup", "pointercancel", "blur"]) {
      addEventListener(end, () => {
        this.#dragging = false;
        this.#release();
      });
    }
  }

  get link() {
    return this.#link;
  }

  get early() {
    return this.#early;
  }

  /**
   * @param {string} link
   * @param {Edit[]} [early]
   */
  show(link, early = []) {
    if (link === this.#link && !early.length && !this.#early.length) return;
    [this.#link, this.#early] = [link, [...early]];
    this.#unwritten = true;
    this.#write();
  }

  /**
   * Python's link for the present state. It takes the place of an entry with early edits.
   * @param {string} link
   */
  confirm(link) {
    if (this.#early.length) this.#startsEntry = false;
    this.show(link);
  }

  #hold() {
    clearTimeout(this.#pause);
    this.#pause = window.setTimeout(() => this.#release(), MILLISECONDS_PER_WRITE);
  }

  #release() {
    clearTimeout(this.#pause);
    this.#pause = 0;
    this.#write();
  }

  #write() {
    if (!this.#unwritten || this.#dragging || this.#pause) return;
    clearTimeout(this.#timer);
    const now = performance.now();
    const earned = (now - this.#lastRefill) / MILLISECONDS_PER_WRITE;
    this.#allowance = Math.min(this.#allowance + earned, BURST);
    this.#lastRefill = now;
    if (this.#allowance < 1) {
      this.#timer = window.setTimeout(() => this.#write(), MILLISECONDS_PER_WRITE);
      return;
    }
    this.#allowance -= 1;
    this.#unwritten = false;
    try {
      // A frame shares its history with the page around it, whose Back button must stay its own.
      const isNew = this.#startsEntry && parent === self && this.#link !== location.hash.slice(1);
      const state = { early: this.#early };
      history[isNew ? "pushState" : "replaceState"](state, "", addressOf(this.#link));
      this.#startsEntry = false;
    } catch {
      // A sandboxed frame has no history to write. Share still gives the link.
    }
  }
}

/** @returns {Edit[]} */
function earlyEdits() {
  return history.state?.early ?? [];
}

/** @param {string} link */
export function addressOf(link) {
  return location.href.split("#")[0] + (link ? `#${link}` : "");
}
