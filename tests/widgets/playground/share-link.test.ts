import { expect, it } from "vitest";
import { compress, expand } from "../../../src/packing/compression.ts";
import { readShareLink, writeShareLink } from "../../../src/widgets/playground/share-link.ts";
import { linkOfVersion1 } from "../../support/playground-fixtures.ts";

it("opens a link of version 1", async () => {
  const program = { source: 'var n int\nfmt.Scan(&n)\nfmt.Println("größe", n*n)', input: "100000\n", target: "arm" };
  expect(await readShareLink(linkOfVersion1)).toEqual({ kind: "state", state: { program, step: 1 } });
});

it("reads back a long program with any characters in it", async () => {
  const source = Array.from({ length: 9000 }, (_, line) => `// ${line ** 3} é😀\ud800 &#%+`).join("\n");
  const state = { program: { source, input: "\0", target: "arm64" }, step: 9_999_999 } as const;
  expect(await readShareLink(await writeShareLink(state))).toEqual({ kind: "state", state });
});

it("refuses a link that is cut off or changed anywhere", async () => {
  for (let at = 2; at < linkOfVersion1.length; at++) {
    const cut = linkOfVersion1.slice(0, at);
    const changed = cut + (linkOfVersion1[at] === "A" ? "B" : "A") + linkOfVersion1.slice(at + 1);
    for (const link of [cut, changed]) expect((await readShareLink(link)).kind, link).toBe("unreadable");
  }
});

it("tells a newer link from a damaged one, and both from an anchor", async () => {
  expect(await readShareLink("#v=2&program=x")).toMatchObject({ message: expect.stringContaining("newer") as string });
  expect(await readShareLink("#content")).toEqual({ kind: "none" });
});

it("expands no further than its bound", () => {
  const data = compress("x".repeat(5000), Infinity) ?? "";
  expect(expand(data, 5000)).toHaveLength(5000);
  expect(expand(data, 4999)).toBeUndefined();
});

it("makes no link that it would refuse to open", async () => {
  const program = { source: "", input: "1".repeat(1 << 20), target: "amd64" } as const;
  await expect(writeShareLink({ program, step: 0 })).rejects.toThrow("Too long");
});
