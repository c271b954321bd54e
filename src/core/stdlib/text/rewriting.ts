import type { Integer } from "../../number/integer.ts";
import type { Binding, Host } from "../../run/library.ts";
import { textPanic } from "../../run/panics.ts";
import { elementsOf, type Slice } from "../../run/values.ts";
import { encodeRune, type GoString } from "../../syntax/utf8.ts";
import { wordBits } from "../../target.ts";
import { call, type Callback } from "../sequences.ts";
import { hasProperty, isSpace, toLower, toTitle, toUpper } from "../unicode/runes.ts";
import { assemble } from "./assembly.ts";
import { isMalformed, runeAt, sizeOfText, type Decoded, type Text } from "./decoding.ts";
import { contentOf, type Flavour } from "./flavour.ts";
import { matches } from "./searching.ts";

export function rewriting(host: Host, { name, make }: Flavour): Record<string, Binding> {
  const rewrite = (text: Text, change: (decoded: Decoded) => GoString): Text =>
    make(
      assemble(host, (add) => {
        for (let at = 0; at < sizeOfText(text);) {
          const decoded = runeAt(text, at);
          add(change(decoded));
          at += decoded.width;
        }
      }),
    );
  const mapRunes = (text: Text, change: (rune: number) => number): Text =>
    rewrite(text, ({ rune }) => {
      const changed = change(rune);
      return changed < 0 ? "" : encodeRune(changed);
    });
  const replaceIn = (text: Text, old: Text, replacement: Text, most: Integer = -1): Text =>
    make(replace(host, contentOf(host, text), contentOf(host, old), contentOf(host, replacement), most));

  return {
    Map: (change: Callback, text: Text) => mapRunes(text, (rune) => call(change, rune) as number),
    ToLower: (text: Text) => mapRunes(text, toLower),
    ToUpper: (text: Text) => mapRunes(text, toUpper),
    ToTitle: (text: Text) => mapRunes(text, toTitle),
    Title: (text: Text) => {
      let startsWord = true;
      return mapRunes(text, (rune) => {
        const changed = startsWord ? toTitle(rune) : rune;
        startsWord = rune < 0x80 ? hasProperty(/\W/, rune) : isSpace(rune);
        return changed;
      });
    },
    ToValidUTF8: (text: Text, replacement: Text) => {
      let wasMalformed = false;
      return rewrite(text, (decoded) => {
        const continuesRun = wasMalformed;
        wasMalformed = isMalformed(decoded);
        return !wasMalformed ? encodeRune(decoded.rune) : continuesRun ? "" : contentOf(host, replacement);
      });
    },
    Replace: replaceIn,
    ReplaceAll: replaceIn,
    Join: (parts: Slice | null, separator: Text) =>
      make(join(host, elementsOf<Text>(parts), contentOf(host, separator))),
    Repeat: (text: Text, count: Integer) => {
      if (count < 0) throw textPanic(`${name}: negative Repeat count`);
      const size = BigInt(sizeOfText(text)) * BigInt(count);
      if (size >= 2 ** (wordBits(host.target) - 1)) throw textPanic(`${name}: Repeat output length overflow`);
      host.allocate(Number(size));
      return make(size === 0n ? "" : contentOf(host, text).repeat(Number(count)));
    },
  };
}

function join(host: Host, parts: readonly Text[], separator: GoString): GoString {
  host.allocate(parts.reduce((size, part) => size + sizeOfText(part) + separator.length, 0));
  return parts.map((part) => contentOf(host, part)).join(separator);
}

function replace(host: Host, text: GoString, old: GoString, replacement: GoString, most: Integer): GoString {
  return assemble(host, (add) => {
    let done = 0;
    let count = 0;
    for (const at of matches(host, text, old)) {
      if (count++ === most) break;
      add(text.slice(done, at));
      add(replacement);
      done = at + old.length;
    }
    add(text.slice(done));
  });
}
