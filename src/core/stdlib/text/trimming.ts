import type { Binding, Host } from "../../run/library.ts";
import type { Value } from "../../run/values.ts";
import type { GoString } from "../../syntax/utf8.ts";
import type { Callback } from "../sequences.ts";
import { isSpace } from "../unicode/runes.ts";
import { runeAt, sizeOfText, type Text } from "./decoding.ts";
import { contentOf, type Flavour } from "./flavour.ts";
import { find, firstRune, hasPrefix, hasSuffix, isAmong, lastRune, passes, type RuneTest } from "./searching.ts";

export function trimming(host: Host, { zero, part }: Flavour): Record<string, Binding> {
  const from = (text: Text, start: number): Text => part(text, start, sizeOfText(text));
  const left = (text: Text, goes: RuneTest): Text => {
    const start = firstRune(host, text, (rune) => !goes(rune));
    return start === -1 ? zero : from(text, start);
  };
  const right = (text: Text, goes: RuneTest): Text => {
    const last = lastRune(host, text, (rune) => !goes(rune));
    return part(text, 0, last === -1 ? 0 : last + runeAt(text, last).width);
  };
  const both = (text: Text, goes: RuneTest): Text => right(left(text, goes), goes);
  const cutPrefix = (text: Text, prefix: Text): Value[] =>
    hasPrefix(host, text, prefix) ? [from(text, sizeOfText(prefix)), true] : [text, false];
  const cutSuffix = (text: Text, suffix: Text): Value[] =>
    hasSuffix(host, text, suffix) ? [part(text, 0, sizeOfText(text) - sizeOfText(suffix)), true] : [text, false];
  return {
    Trim: (text: Text, cutset: GoString) => both(text, isAmong(host, cutset)),
    TrimLeft: (text: Text, cutset: GoString) => left(text, isAmong(host, cutset)),
    TrimRight: (text: Text, cutset: GoString) => right(text, isAmong(host, cutset)),
    TrimFunc: (text: Text, test: Callback) => both(text, passes(test)),
    TrimLeftFunc: (text: Text, test: Callback) => left(text, passes(test)),
    TrimRightFunc: (text: Text, test: Callback) => right(text, passes(test)),
    TrimSpace: (text: Text) => both(text, isSpace),
    TrimPrefix: (text: Text, prefix: Text) => cutPrefix(text, prefix)[0],
    TrimSuffix: (text: Text, suffix: Text) => cutSuffix(text, suffix)[0],
    CutPrefix: cutPrefix,
    CutSuffix: cutSuffix,
    Cut: (text: Text, separator: Text) => {
      const at = find(host, contentOf(host, text), contentOf(host, separator));
      return at === -1 ? [text, zero, false] : [part(text, 0, at), from(text, at + sizeOfText(separator)), true];
    },
  };
}
