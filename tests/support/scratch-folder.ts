import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** An empty folder. Pass `afterAll` or `onTestFinished`, to say when it goes. */
export function scratchFolder(when: (remove: () => void) => void) {
  const folder = mkdtempSync(join(tmpdir(), "off-by-a-bit-"));
  when(() => rmSync(folder, { recursive: true }));
  return folder;
}
