import type { LibraryPackage } from "../run/library.ts";
import { library as errors } from "./errors.ts";
import { library as fmt } from "./fmt/index.ts";
import { library as io } from "./io.ts";
import { library as math } from "./math/index.ts";
import { library as os } from "./os.ts";
import { library as strconv } from "./strconv/index.ts";

type Loader = () => Promise<{ readonly library: LibraryPackage }>;

/** Nearly every program needs these few, which would cost round trips and compress worse as chunks of their own. */
function bundled(library: LibraryPackage): Loader {
  return () => Promise.resolve({ library });
}

/** Any other package is its own chunk, fetched when a program first imports it. `unsafe` is the checker's. */
export const loaders: Readonly<Record<string, Loader>> = {
  bufio: () => import("./bufio/index.ts"),
  bytes: () => import("./bytes/index.ts"),
  cmp: () => import("./cmp.ts"),
  encoding: () => import("./encoding.ts"),
  "encoding/binary": () => import("./binary/index.ts"),
  "encoding/hex": () => import("./hex.ts"),
  "encoding/json": () => import("./json/index.ts"),
  errors: bundled(errors),
  fmt: bundled(fmt),
  hash: () => import("./hash/index.ts"),
  "hash/crc32": () => import("./hash/crc32.ts"),
  "hash/fnv": () => import("./hash/fnv.ts"),
  "image/color": () => import("./color.ts"),
  io: bundled(io),
  iter: () => import("./iter.ts"),
  log: () => import("./log.ts"),
  maps: () => import("./maps.ts"),
  math: bundled(math),
  "math/big": () => import("./big/index.ts"),
  "math/bits": () => import("./bits.ts"),
  "math/cmplx": () => import("./cmplx/index.ts"),
  "math/rand": () => import("./rand/v1.ts"),
  "math/rand/v2": () => import("./rand/v2.ts"),
  os: bundled(os),
  runtime: () => import("./runtime.ts"),
  slices: () => import("./slices/index.ts"),
  sort: () => import("./sort/index.ts"),
  strconv: bundled(strconv),
  strings: () => import("./strings/index.ts"),
  "text/tabwriter": () => import("./tabwriter/index.ts"),
  time: () => import("./time/index.ts"),
  unicode: () => import("./unicode/index.ts"),
  "unicode/utf16": () => import("./utf16.ts"),
  "unicode/utf8": () => import("./utf8.ts"),
};
