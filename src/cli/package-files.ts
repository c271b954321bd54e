import { fileURLToPath } from "node:url";

/** A path inside the package. Both src/cli and the bundle's build/cli are two folders down. */
export function packageFile(path: string): string {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url));
}
