import { fileURLToPath } from "node:url";

/** A path inside the package. src/cli and the bundle's folders under build are all two down. */
export function packageFile(path: string): string {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url));
}
