import { expect, test } from "vitest";
import { outputOf, runSource } from "../../support/programs.ts";

test.each([
  'strings.Repeat("ab", 1<<40)',
  'bytes.Repeat([]byte("ab"), 1<<26)',
  "slices.Repeat([]int{1}, 1<<40)",
  "slices.Grow([]int{1}, 1<<40)",
  "var b strings.Builder\nb.Grow(1 << 40)",
  's := strings.Repeat("a", 1<<20)\nstrings.ReplaceAll(s, "a", s)',
  'strings.Join(make([]string, 1<<10), strings.Repeat("a", 1<<20))',
])("stops %j at the memory limit", async (text) => {
  expect((await runSource(text)).outcome).toMatchObject({ kind: "limit", limit: "memory" });
});

test("notes a map's order only where it can show", async () => {
  const notesOn = async (call: string) =>
    (await runSource(`${call}(maps.Keys(map[int]int{2: 0, 1: 0}))`)).notes.map(({ message }) => message).join();
  expect(await notesOn("slices.Collect")).toContain("different order");
  expect(await notesOn("slices.Sorted")).not.toContain("different order");
});

test("knows no letters that are newer than Go's Unicode tables", async () => {
  expect(await outputOf("fmt.Println(unicode.IsLetter(0x1c89), unicode.ToUpper(0x264) == 0x264)")).toBe("false true\n");
});

test("finds long texts past their near misses, from either end", async () => {
  const text = `s := strings.Repeat("0", 20)
    t := s + "2" + s + "1" + s + "1" + s + "2"
    fmt.Println(strings.Index(t, s+"1"), strings.LastIndex(t, s+"1"), strings.LastIndex(t, s+"3"), strings.Count(t, s+"1"))`;
  expect(await outputOf(text)).toBe("21 42 -1 2\n");
});

test("says that iter.Pull is not supported", async () => {
  expect((await runSource("iter.Pull(slices.Values([]int{1}))")).outcome.kind).toBe("unsupported");
});
