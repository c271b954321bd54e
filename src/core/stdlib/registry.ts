import type { LibraryPackage } from "../run/library.ts";

type Loader = () => Promise<{ readonly library: LibraryPackage }>;

/** Each package is its own chunk, fetched when a program first imports it. `unsafe` is the checker's. */
export const loaders: Readonly<Record<string, Loader>> = {
  bufio: () => import("./bufio/index.ts"),
  bytes: () => import("./bytes/index.ts"),
  cmp: () => import("./cmp.ts"),
  encoding: () => import("./encoding.ts"),
  "encoding/binary": () => import("./binary/index.ts"),
  "encoding/hex": () => import("./hex.ts"),
  "encoding/json": () => import("./json/index.ts"),
  errors: () => import("./errors.ts"),
  fmt: () => import("./fmt/index.ts"),
  "image/color": () => import("./color.ts"),
  io: () => import("./io.ts"),
  iter: () => import("./iter.ts"),
  log: () => import("./log.ts"),
  maps: () => import("./maps.ts"),
  math: () => import("./math/index.ts"),
  "math/big": () => import("./big/index.ts"),
  "math/bits": () => import("./bits.ts"),
  "math/cmplx": () => import("./cmplx/index.ts"),
  "math/rand": () => import("./rand/v1.ts"),
  "math/rand/v2": () => import("./rand/v2.ts"),
  os: () => import("./os.ts"),
  runtime: () => import("./runtime.ts"),
  slices: () => import("./slices/index.ts"),
  sort: () => import("./sort/index.ts"),
  strconv: () => import("./strconv/index.ts"),
  strings: () => import("./strings/index.ts"),
  time: () => import("./time/index.ts"),
  unicode: () => import("./unicode/index.ts"),
  "unicode/utf8": () => import("./utf8.ts"),
};
