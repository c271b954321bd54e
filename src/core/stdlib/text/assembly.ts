import type { Host } from "../../run/library.ts";
import type { GoString } from "../../syntax/utf8.ts";

const PIECES_PER_CHUNK = 4096;

/** Joins the pieces that `produce` adds, without passing the memory limit on the way. */
export function assemble(host: Host, produce: (add: (piece: GoString) => void) => void): GoString {
  let whole = "";
  let pieces: GoString[] = [];
  let size = 0;
  const flush = (): void => {
    host.allocate(size);
    // Joining makes flat text, where adding piece by piece would keep a node for each.
    whole += pieces.join("");
    pieces = [];
  };
  produce((piece) => {
    size += piece.length;
    if (pieces.push(piece) === PIECES_PER_CHUNK) flush();
  });
  flush();
  return whole;
}
