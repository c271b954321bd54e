import { hasShape } from "./shape.ts";
import type { Slot } from "./shelf.ts";

/** Where the reader last was. */
export interface Place {
  readonly slug: string;
  /** The id of a heading or an exercise; empty for the top. */
  readonly anchor: string;
  /** Milliseconds since 1970. */
  readonly at: number;
}

export const placeSlot: Slot<Place> = {
  name: "place",
  accepts: (value): value is Place =>
    hasShape(value, { slug: "string", anchor: "string" }) && Number.isFinite(value.at),
};
