import * as v from "valibot";
import { damagedLink, type Link, readLinkFields, writeLinkFields } from "../../core/index.ts";
import { checksum } from "../../packing/checksum.ts";
import { lettersAndDigits, packJson, unpackJson } from "../../packing/packed-json.ts";

/** Gives a fragment. */
export function writePackedLink(version: number, state: unknown): string {
  const data = packJson(state);
  return writeLinkFields(version, { set: data, check: checksum(data) });
}

export function readPackedLink<State>(version: number, schema: v.GenericSchema<State>, fragment: string): Link<State> {
  const link = readLinkFields(version, fragment);
  if (link.kind !== "state") return link;
  const data = lettersAndDigits(link.state.get("set") ?? "");
  // A link at the end of a sentence often takes the full stop with it.
  if (lettersAndDigits(link.state.get("check") ?? "") !== checksum(data)) return damagedLink;
  const parsed = v.safeParse(schema, unpackJson(data));
  return parsed.success ? { kind: "state", state: parsed.output } : damagedLink;
}
