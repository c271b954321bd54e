import type { Binding, Host } from "../../run/library.ts";
import { textPanic } from "../../run/panics.ts";
import { elementsOf, type Boxed, type Slice } from "../../run/values.ts";
import type { GoString } from "../../syntax/utf8.ts";
import { writeTo } from "../streams.ts";
import { assemble } from "../text/assembly.ts";

/** Old and new texts in turn. */
type Replacer = [pairs: GoString[] | null];

export function replacer(host: Host): Record<string, Binding> {
  return {
    NewReplacer: (pairs: Slice | null): Replacer => {
      if (pairs && pairs.length % 2 === 1) throw textPanic("strings.NewReplacer: odd argument count");
      return [elementsOf<GoString>(pairs)];
    },
    "Replacer.Replace": ([pairs]: Replacer, text: GoString) => replace(host, pairs ?? [], text),
    "Replacer.WriteString": ([pairs]: Replacer, writer: Boxed | null, text: GoString) =>
      writeTo(host, writer, replace(host, pairs ?? [], text)),
  };
}

/** At each place the earliest pair that matches wins. An empty old text matches only once there. */
function replace(host: Host, pairs: readonly GoString[], text: GoString): GoString {
  return assemble(host, (add) => {
    let matchedEmpty = false;
    for (let at = 0; at <= text.length;) {
      host.spend(pairs.length);
      const found = pairs.findIndex(
        (old, index) => index % 2 === 0 && (old === "" ? !matchedEmpty : text.startsWith(old, at)),
      );
      add(found === -1 ? text.charAt(at) : pairs[found + 1]);
      const width: number = found === -1 ? 1 : pairs[found].length;
      matchedEmpty = width === 0;
      at += width;
    }
  });
}
