import type { Binding, Host } from "../../run/library.ts";
import type { Flavour } from "./flavour.ts";
import { reader } from "./reader.ts";
import { rewriting } from "./rewriting.ts";
import { searching } from "./searching.ts";
import { splitting } from "./splitting.ts";
import { trimming } from "./trimming.ts";

export const MISSING_FROM_BOTH = "ToLowerSpecial ToTitleSpecial ToUpperSpecial";

/** What the packages strings and bytes have in common. */
export function sharedFunctions(host: Host, flavour: Flavour): Record<string, Binding> {
  return {
    ...searching(host),
    ...trimming(host, flavour),
    ...splitting(host, flavour),
    ...rewriting(host, flavour),
    ...reader(host, flavour),
  };
}
