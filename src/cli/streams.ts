import { readSync, writeSync } from "node:fs";
import { errorCode } from "./usage.ts";

// A run is one long synchronous call, so it reads and writes the standard streams directly.

const RETRY_MILLISECONDS = 5;

/** A terminal or pipe may have been left non-blocking by another program. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}

/** Reads to the end, or until it has more than `most` bytes. */
export function readAll(descriptor: number, most: number): Uint8Array {
  const pieces: Uint8Array[] = [];
  for (let total = 0; total <= most;) {
    const piece = new Uint8Array(1 << 16);
    const length = whenReady(() => readSync(descriptor, piece));
    if (length === 0) break;
    pieces.push(piece.slice(0, length));
    total += length;
  }
  return Buffer.concat(pieces);
}

export function writeAll(descriptor: number, bytes: Uint8Array): void {
  try {
    for (let done = 0; done < bytes.length;) done += whenReady(() => writeSync(descriptor, bytes, done));
  } catch (error) {
    // The reader has gone, as `head` does.
    if (errorCode(error) !== "EPIPE") throw error;
  }
}
