/**
 * Barks after a silence. It counts ticks, not clock time: a laptop that slept has not hung.
 * @param {(seconds: number) => void} onSilence
 */
export function createWatchdog(onSilence) {
  /** @type {ReturnType<typeof setInterval> | undefined} */
  let timer;
  const disarm = () => clearInterval(timer);
  return {
    disarm,
    /** @param {number} seconds */
    arm(seconds) {
      disarm();
      let ticks = 0;
      timer = setInterval(() => {
        ticks += 1;
        if (ticks < seconds) return;
        disarm();
        onSilence(seconds);
      }, 1000);
    },
  };
}
