import { expect, test } from "vitest";
import { embedCode } from "../../../src/widgets/embed/embed-code.ts";
import { readEmbedLink, type Subject, writeEmbedLink } from "../../../src/widgets/embed/embed-link.ts";
import { linkOfVersion1 } from "../../support/playground-fixtures.ts";

test.each<Subject>([
  { program: { source: 'fmt.Println("<&amp;>")', input: "7\n", target: "arm" }, step: 5_000_000 },
  { text: "1<<3 &amp; 9", format: "int8", zoom: 0 },
  { exercise: "money-split", seed: 12 },
])("reads back %j, also as it stands in embed code", async (subject) => {
  const fragment = await writeEmbedLink(subject);
  const [, escaped] = /src="([^"]*)"/.exec(embedCode(subject, fragment, 300))!;
  for (const link of [fragment, escaped]) expect(await readEmbedLink(link)).toEqual({ kind: "state", state: subject });
});

// Other people's pages hold links like these, so they must go on opening.
test.each([
  [linkOfVersion1, { program: { target: "arm" }, step: 1 }],
  ["#v=1&x=0.1&as=float32", { text: "0.1", format: "float32" }],
  ["#v=1&seed=3&exercise=money-split", { exercise: "money-split", seed: 3 }],
  ["#v=1&exercise=money-split", { exercise: "money-split", seed: 0 }],
])("opens version 1: %s", async (fragment, state) => {
  expect(await readEmbedLink(fragment)).toMatchObject({ kind: "state", state });
});

test.each([
  [linkOfVersion1.slice(0, -20), "damaged"],
  ["#v=1&x=0.1&as=flo", "damaged"],
  ["#v=1&seed=3", "damaged"],
  ["#v=1&seed=-1&exercise=a", "damaged"],
  ["#v=1&seed=99999999999999999999&exercise=a", "damaged"],
  ["#v=2&figure=wheel", "newer version"],
])("refuses %s", async (fragment, words) => {
  expect(await readEmbedLink(fragment)).toEqual({ kind: "unreadable", message: expect.stringContaining(words) });
});
