// The messages between page and model. py/filterlab/app/protocol.py describes the same shapes.

/** @typedef {Record<string, string | number | boolean>} Attributes */
/** @typedef {[string, Attributes, Tree[]]} TreeElement */
/** @typedef {string | TreeElement} Tree */

/** @typedef {{plot: string, x: number}} Pointer */

/**
 * @typedef {object} Sight What is on screen. Only these panels and plots are computed.
 * @property {string} language
 * @property {string} theme
 * @property {number} ratio
 * @property {number} text
 * @property {string[]} panels
 * @property {Record<string, [number, number]>} plots
 * @property {Pointer | null} pointer
 */

/** @typedef {{plot: string, width: number, height: number}} Picture */

/**
 * @typedef {object} Readout
 * @property {string} plot
 * @property {number} x
 * @property {number} y
 * @property {string} text
 * @property {number} previous
 * @property {number} next
 */

/**
 * @typedef {object} View What changed since the previous view.
 * @property {string} link
 * @property {Record<string, Tree[]>} panels
 * @property {Picture[]} pictures
 * @property {Record<string, string>} descriptions
 * @property {Readout | null} readout
 */

/** @typedef {{width: number, height: number, svg: string}} Poster */

/**
 * @typedef {object} LanguageStart What the build prepared for one language.
 * @property {Record<string, string>} strings
 * @property {Record<string, Tree[]>} panels
 * @property {Record<string, Poster[]>} posters
 */

/** @typedef {{views: string[], languages: Record<string, LanguageStart>}} Start */

export {};
