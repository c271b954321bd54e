const BURST = 500;
const MILLISECONDS_PER_MESSAGE = 10;

/**
 * Batches a program's output into few messages. A running program blocks the worker's timers, so text that is held
 * back goes out only with the next write. The first writes therefore go out at once: a program that prints a few lines
 * and then loops for ever must have shown them all when it is stopped.
 */
export function throttleOutput(
  send: (text: string) => void,
  now: () => number = () => performance.now(),
): (bytes: Uint8Array) => void {
  const decoder = new TextDecoder();
  const start = now();
  let sent = 0;
  let held = "";
  return (bytes) => {
    held += decoder.decode(bytes, { stream: true });
    if (sent >= BURST + (now() - start) / MILLISECONDS_PER_MESSAGE) return;
    sent++;
    send(held);
    held = "";
  };
}
