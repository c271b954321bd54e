import { findFormat } from "./formats.ts";
import type { Entry } from "./reading.ts";
import { farthestZoom } from "./zoomed-line.ts";

export interface ExplorerState extends Entry {
  readonly zoom: number;
}

export type Link =
  | { readonly kind: "state"; readonly state: ExplorerState }
  /** No fragment, or one that names a part of the page. */
  | { readonly kind: "none" }
  | { readonly kind: "unreadable"; readonly message: string };

const VERSION = 1;
const DAMAGED: Link = { kind: "unreadable", message: "This link is damaged or cut off, so it was not opened." };
const NEWER: Link = {
  kind: "unreadable",
  message: "This link was made by a newer version of the site, so it was not opened.",
};

/** The format comes last and no format's name starts another's, so a link cut anywhere is seen to be damaged. */
export function writeLink({ text, format, zoom }: ExplorerState): string {
  const fields = { v: String(VERSION), x: text, ...(zoom > 0 && { zoom: String(zoom) }), as: format };
  return `#${new URLSearchParams(fields)}`;
}

export function readLink(fragment: string): Link {
  if (!/^#v$|=/.test(fragment)) return { kind: "none" };
  const fields = new URLSearchParams(fragment.slice(1));
  const version = Number(fields.get("v"));
  if (version > VERSION) return NEWER;
  const [text, zoom, format] = [fields.get("x"), fields.get("zoom") ?? "0", findFormat(fields.get("as") ?? "")];
  const isGarbled = /%(?![\da-f]{2})/i.test(fragment) || text?.includes("\ufffd");
  if (version !== VERSION || text === null || !format || !/^\d+$/.test(zoom) || isGarbled) return DAMAGED;
  return { kind: "state", state: { text, format: format.name, zoom: Math.min(Number(zoom), farthestZoom(format)) } };
}
