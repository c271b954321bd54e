import { damagedLink, type Link, readLinkFields, writeLinkFields } from "../versioned-link.ts";
import { findFormat } from "./formats.ts";
import type { Entry } from "./reading.ts";
import { farthestZoom } from "./zoomed-line.ts";

export interface ExplorerState extends Entry {
  readonly zoom: number;
}

const VERSION = 1;

/** The format comes last and no format's name starts another's, so a link cut anywhere is seen to be damaged. */
export function writeLink({ text, format, zoom }: ExplorerState): string {
  return writeLinkFields(VERSION, { x: text, ...(zoom > 0 && { zoom: String(zoom) }), as: format });
}

export function readLink(fragment: string): Link<ExplorerState> {
  const link = readLinkFields(VERSION, fragment);
  if (link.kind !== "state") return link;
  const fields = link.state;
  const [text, zoom, format] = [fields.get("x"), fields.get("zoom") ?? "0", findFormat(fields.get("as") ?? "")];
  if (text === null || text.includes("\ufffd") || !format || !/^\d+$/.test(zoom)) return damagedLink;
  return { kind: "state", state: { text, format: format.name, zoom: Math.min(Number(zoom), farthestZoom(format)) } };
}
