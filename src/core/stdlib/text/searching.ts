import type { Binding, Host } from "../../run/library.ts";
import { encodeRune, isValidRune, REPLACEMENT_RUNE, runesOf, type GoString } from "../../syntax/utf8.ts";
import { call, type Callback } from "../sequences.ts";
import { compare } from "../sort/order.ts";
import { foldCase } from "../unicode/runes.ts";
import { bytesBetween, runeAt, runeBefore, sizeOfText, type Text } from "./decoding.ts";
import { contentOf } from "./flavour.ts";

export type RuneTest = (rune: number) => boolean;

const HEAD_BYTES = 16;

export function searching(host: Host): Record<string, Binding> {
  const content = (text: Text): GoString => contentOf(host, text);
  const index = (text: Text, wanted: Text): number => find(host, content(text), content(wanted));
  const indexAny = (text: Text, choices: GoString): number => firstRune(host, text, isAmong(host, choices));
  const indexFunc = (text: Text, test: Callback): number => firstRune(host, text, passes(test));
  const indexRune = (text: Text, rune: number): number => {
    if (rune === REPLACEMENT_RUNE) return indexAny(text, encodeRune(rune));
    return isValidRune(rune) ? index(text, encodeRune(rune)) : -1;
  };
  return {
    Index: index,
    IndexAny: indexAny,
    IndexFunc: indexFunc,
    IndexRune: indexRune,
    IndexByte: (text: Text, byte: number) => index(text, String.fromCharCode(byte)),
    Contains: (text: Text, wanted: Text) => index(text, wanted) >= 0,
    ContainsAny: (text: Text, choices: GoString) => indexAny(text, choices) >= 0,
    ContainsFunc: (text: Text, test: Callback) => indexFunc(text, test) >= 0,
    ContainsRune: (text: Text, rune: number) => indexRune(text, rune) >= 0,
    LastIndex: (text: Text, wanted: Text) => find(host, content(text), content(wanted), Infinity, -1),
    LastIndexAny: (text: Text, choices: GoString) => lastRune(host, text, isAmong(host, choices)),
    LastIndexFunc: (text: Text, test: Callback) => lastRune(host, text, passes(test)),
    LastIndexByte: (text: Text, byte: number) => content(text).lastIndexOf(String.fromCharCode(byte)),
    HasPrefix: (text: Text, prefix: Text) => hasPrefix(host, text, prefix),
    HasSuffix: (text: Text, suffix: Text) => hasSuffix(host, text, suffix),
    Compare: (a: Text, b: Text) => compare(content(a), content(b)),
    EqualFold: (a: Text, b: Text) => equalFold(host, a, b),
    Count: (text: Text, wanted: Text) => countMatches(host, content(text), content(wanted)),
  };
}

/**
 * Where `wanted` next occurs, or -1. The engine's own search can take quadratic time and cannot be stopped,
 * so it is only trusted with the first few bytes.
 */
export function find(host: Host, text: GoString, wanted: GoString, from: number = 0, step: 1 | -1 = 1): number {
  const head = wanted.slice(0, HEAD_BYTES);
  for (let at = from; at >= 0; at += step) {
    host.spend(1 + (wanted.length >> 4));
    at = step > 0 ? text.indexOf(head, at) : text.lastIndexOf(head, at);
    if (at === -1 || text.startsWith(wanted, at)) return at;
  }
  return -1;
}

export function passes(test: Callback): RuneTest {
  return (rune) => call(test, rune) === true;
}

export function isAmong(host: Host, choices: GoString): RuneTest {
  host.allocate(8 * choices.length);
  const runes = new Set(runesOf(choices));
  return (rune) => runes.has(rune);
}

/** Where the first rune that passes begins, or -1. */
export function firstRune(host: Host, text: Text, test: RuneTest, from: number = 0): number {
  for (let at = from; at < sizeOfText(text);) {
    host.spend(1);
    const { rune, width } = runeAt(text, at);
    if (test(rune)) return at;
    at += width;
  }
  return -1;
}

export function lastRune(host: Host, text: Text, test: RuneTest): number {
  for (let at = sizeOfText(text); at > 0;) {
    host.spend(1);
    const { rune, width } = runeBefore(text, at);
    at -= width;
    if (test(rune)) return at;
  }
  return -1;
}

export function hasPrefix(host: Host, text: Text, prefix: Text): boolean {
  return bytesBetween(text, 0, sizeOfText(prefix)) === contentOf(host, prefix);
}

export function hasSuffix(host: Host, text: Text, suffix: Text): boolean {
  return bytesBetween(text, Math.max(0, sizeOfText(text) - sizeOfText(suffix))) === contentOf(host, suffix);
}

/** Where each match begins, without overlaps. The empty text matches before each rune and at the end. */
export function* matches(host: Host, text: GoString, wanted: GoString): Generator<number> {
  let at = find(host, text, wanted);
  while (at !== -1) {
    yield at;
    if (at === text.length) return;
    at = find(host, text, wanted, at + (wanted.length || runeAt(text, at).width));
  }
}

function countMatches(host: Host, text: GoString, wanted: GoString): number {
  const places = matches(host, text, wanted);
  let count = 0;
  while (!places.next().done) count++;
  return count;
}

function equalFold(host: Host, a: Text, b: Text): boolean {
  let at = 0;
  const mismatch = firstRune(host, a, (rune) => {
    const other = runeAt(b, at);
    at += other.width;
    return other.width === 0 || foldCase(rune) !== foldCase(other.rune);
  });
  return mismatch === -1 && at === sizeOfText(b);
}
