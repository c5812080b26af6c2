import { isSingleFile } from "./delivery.js";

/**
 * The licence notices of everything that the page bundles.
 * @returns {Promise<string>}
 */
export async function loadLicences() {
  if (!isSingleFile()) {
    const response = await fetch("licences.txt");
    if (!response.ok) throw new Error(`licences.txt: HTTP status ${response.status}`);
    return response.text();
  }
  // They are the last thing in the file.
  if (document.readyState === "loading") {
    await new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));
  }
  const text = document.getElementById("licences")?.textContent;
  if (!text) throw new Error("The file is incomplete.");
  return text;
}
