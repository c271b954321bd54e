import type { LibraryPackage } from "../../run/library.ts";
import { declarations } from "./declarations.ts";
import { bindFloatText } from "./float-text.ts";
import { bindFloat } from "./float.ts";
import { bindGob } from "./gob.ts";
import { bindIntBits } from "./int-bits.ts";
import { bindIntText } from "./int-text.ts";
import { bindInt } from "./int.ts";
import { bindRatText } from "./rat-text.ts";
import { bindRat } from "./rat.ts";

export const library: LibraryPackage = {
  declarations,
  missing: "",
  bind: (host) => ({
    ...bindInt(host),
    ...bindIntBits(host),
    ...bindIntText(host),
    ...bindRat(host),
    ...bindRatText(host),
    ...bindFloat(host),
    ...bindFloatText(host),
    ...bindGob(host),
  }),
};
