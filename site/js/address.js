// Keeps the address bar on the present state, with one history entry to a gesture.

import { source } from "./dom.js";
import { watchGestures } from "./gestures.js";

// Safari throws past 100 history calls in 10 s. These allow a burst, then a steady trickle.
const BURST = 30;
const MILLISECONDS_PER_WRITE = 400;

export class Address {
  /** The newest link, which the address bar may not show yet. */
  #link = location.hash.slice(1);
  #startsEntry = true;
  #dragging = false;
  #unwritten = false;
  #allowance = BURST;
  #lastRefill = performance.now();
  #timer = 0;
  #pause = 0;

  /** @param {(link: string) => void} onNavigate called for Back, Forward and a pasted link */
  constructor(onNavigate) {
    addEventListener("hashchange", () => {
      this.#link = location.hash.slice(1);
      this.#unwritten = false;
      this.#startsEntry = true;
      onNavigate(this.#link);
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

  /** @param {string} link */
  show(link) {
    if (link === this.#link) return;
    this.#link = link;
    this.#unwritten = true;
    this.#write();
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
      const method = this.#startsEntry && parent === self ? "pushState" : "replaceState";
      history[method](null, "", addressOf(this.#link));
      this.#startsEntry = false;
    } catch {
      // A sandboxed frame has no history to write. Share still gives the link.
    }
  }
}

/** @param {string} link */
export function addressOf(link) {
  return location.href.split("#")[0] + (link ? `#${link}` : "");
}
