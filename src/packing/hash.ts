// Links, hand-ins, saved progress and printed sheets hold these, so they must never change.

/** FNV-1a over UTF-16 code units, from 0 to 2³² − 1. */
export function fnv1a(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >>> 0;
}

/** A number from 0 to 2³² − 1 in which every bit depends on every bit of the input. */
export function scramble(input: number): number {
  const once = Math.imul(input ^ (input >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}

/** 32 bits. It tells texts apart, and is no defence against someone who wants two to collide. */
export function hashText(text: string): number {
  return scramble(fnv1a(text));
}
