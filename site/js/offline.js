import { isSingleFile } from "./runtime/delivery.js";

/** Have the hosted page kept for use without a network. Where that is refused, it works online. */
export async function keepForOffline() {
  if (isSingleFile()) return;
  try {
    const registration = await navigator.serviceWorker.register("service-worker.js");
    // The browser would look for a new release by itself, but only some time later.
    if (registration.active && navigator.onLine) await registration.update();
  } catch {
    // Plain HTTP, a private window or a sandboxed frame.
  }
}
