import { CELL_BYTES } from "../../run/aggregates.ts";
import type { Host, LibraryPackage } from "../../run/library.ts";
import { Slice } from "../../run/values.ts";
import { runesOf } from "../../syntax/utf8.ts";
import { newError } from "../new-error.ts";
import { appendText, byteSliceOf } from "../streams.ts";
import { subslice } from "../subslices.ts";
import { contentOf, type Flavour } from "../text/flavour.ts";
import { MISSING_FROM_BOTH, sharedFunctions } from "../text/shared-functions.ts";
import { buffer } from "./buffer.ts";
import { declarations } from "./declarations.ts";

type Bytes = Slice | null;

function flavour(host: Host): Flavour {
  return {
    name: "bytes",
    zero: null,
    make: (bytes) => {
      host.allocate(bytes.length * CELL_BYTES);
      return byteSliceOf(host, bytes);
    },
    part: (text, start, end, isCapped) => subslice(text as Bytes, start, end, isCapped ? end : undefined),
  };
}

export const library: LibraryPackage = {
  declarations,
  missing: MISSING_FROM_BOTH,
  bind: (host) => ({
    ...sharedFunctions(host, flavour(host)),
    ...buffer(host),
    ErrTooLarge: () => newError(host, "bytes.Buffer: too large"),
    Clone: (bytes: Bytes) => bytes && appendText(host, new Slice([]), contentOf(host, bytes)),
    Equal: (a: Bytes, b: Bytes) => contentOf(host, a) === contentOf(host, b),
    Runes: (bytes: Bytes) => {
      host.allocate((bytes?.length ?? 0) * CELL_BYTES);
      return new Slice(runesOf(contentOf(host, bytes)));
    },
  }),
};
