/**
 * Hand a file to the browser's downloads.
 * @param {string} name
 * @param {Blob} content
 */
export function saveFile(name, content) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/**
 * Call back for each file that is picked, also if it is the same one again.
 * @param {HTMLElement} element an input of type file
 * @param {(file: File) => void} onFile
 */
export function watchPicker(element, onFile) {
  const picker = /** @type {HTMLInputElement} */ (element);
  picker.addEventListener("change", () => {
    const file = picker.files?.[0];
    picker.value = "";
    if (file) onFile(file);
  });
}
