/**
 * A URL for a module's source. From disk, data: is the only scheme that every browser loads.
 * @param {string} source
 * @param {string} name Stands for the URL in stack traces, which would otherwise quote it whole.
 */
export function moduleUrl(source, name) {
  const text = `${source}\n//# sourceURL=${name}`;
  // Escaping only what a URL cannot hold keeps it short: Firefox and Chromium both set limits.
  return `data:text/javascript;charset=utf-8,${text.replace(/[%#?\t\n\r]/g, encodeURIComponent)}`;
}
