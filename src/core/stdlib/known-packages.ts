import { loaders } from "./registry.ts";

/** Packages that readers may name in a fragment, so that they hear "not supported" rather than "undefined". */
const UNSUPPORTED = [
  "container/heap",
  "container/list",
  "context",
  "crypto/sha256",
  "encoding/base64",
  "encoding/csv",
  "flag",
  "net/http",
  "reflect",
  "regexp",
  "sync",
  "sync/atomic",
  "testing",
];

/** The top folders of Go's standard library. */
const STANDARD_ROOTS =
  "archive bufio bytes cmp compress container context crypto database debug embed encoding errors expvar flag fmt go " +
  "hash html image index internal io iter log maps math mime net os path plugin reflect regexp runtime slices sort " +
  "strconv strings structs sync syscall testing text time unicode unique unsafe weak C";

/** The import path for each package name. */
export function packagePathsByName(): Map<string, string> {
  const paths = [...UNSUPPORTED, "unsafe", ...Object.keys(loaders)].filter((path) => !path.endsWith("/v2"));
  return new Map(paths.map((path) => [path.slice(path.lastIndexOf("/") + 1), path]));
}

/** Whether real Go might find the package: in its own library, or as a module. */
export function mayExist(path: string): boolean {
  const [root] = path.split("/");
  return root.includes(".") || STANDARD_ROOTS.split(" ").includes(root);
}
