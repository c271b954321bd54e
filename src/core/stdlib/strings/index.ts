import type { LibraryPackage } from "../../run/library.ts";
import type { GoString } from "../../syntax/utf8.ts";
import { bytesBetween } from "../text/decoding.ts";
import type { Flavour } from "../text/flavour.ts";
import { MISSING_FROM_BOTH, sharedFunctions } from "../text/shared-functions.ts";
import { builder } from "./builder.ts";
import { declarations } from "./declarations.ts";
import { replacer } from "./replacer.ts";

const flavour: Flavour = { name: "strings", zero: "", make: (bytes) => bytes, part: bytesBetween };

export const library: LibraryPackage = {
  declarations,
  missing: MISSING_FROM_BOTH,
  bind: (host) => ({
    ...sharedFunctions(host, flavour),
    ...builder(host),
    ...replacer(host),
    Clone: (text: GoString) => text,
  }),
};
