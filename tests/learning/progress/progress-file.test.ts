import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { readProgressFile, writeProgressFile } from "../../../src/learning/progress/progress-file.ts";
import { readRecord, recordSlot } from "../../../src/learning/progress/records.ts";
import { gatherProgress, mergeProgress } from "../../../src/learning/progress/transfer.ts";
import { attempt, browser } from "./storage.ts";

const text = readFileSync(new URL("version-1.json", import.meta.url), "utf8");

function fileOf(bytes: Uint8Array) {
  const reading = readProgressFile(bytes);
  if (reading.kind === "refused") throw new Error(reading.reason);
  return reading.file;
}

const file = fileOf(Buffer.from(text));

describe("a progress file", () => {
  it("opens as version 1 wrote it, and is written in ASCII", () => {
    expect(file.exercises[0].attempt?.answer).toContain("Größe ≤ 16\n");
    expect([file.place?.slug, file.drafts[0].program.target, file.keptAside.length]).toEqual([
      "truncation",
      "arm64",
      1,
    ]);
    expect(fileOf(Buffer.from(writeProgressFile(file), "ascii"))).toEqual(file);
  });

  it.each([
    ["a byte-order mark", Buffer.from(`\ufeff${text}`)],
    ["CRLF and an end-of-file mark", Buffer.from(`${text.replaceAll("\n", "\r\n")}\x1a`)],
    ["UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["big-endian UTF-16 with no mark", Buffer.from(text, "utf16le").swap16()],
    ["no-break spaces from an email", Buffer.from(text.replace(/^ +/gm, (indent) => "\u00a0".repeat(indent.length)))],
  ])("reads the same with %s", (_, bytes) => {
    expect(fileOf(bytes)).toEqual(file);
  });

  it.each([
    ["", /empty/],
    [text.slice(0, 200), /cut short/],
    [text.replace('"exercises": [', '"exercises": 3, "was": ['), /damaged/],
    [text.replace('"version": 1', '"version": 2'), /newer version/],
    ["null", /not a progress file/],
    ['{"version":1}', /not a progress file/],
    ["\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01", /not a progress file/],
  ])("says why it refuses file %#", (content, reason) => {
    expect(() => fileOf(Buffer.from(content))).toThrow(reason);
  });

  it("keeps a damaged entry aside and reads the rest", () => {
    const reading = readProgressFile(Buffer.from(text.replace('"isSolved": true', '"isSolved": "yes"')));
    expect(reading).toMatchObject({ damaged: 1, file: { exercises: [], drafts: file.drafts } });
    expect(JSON.stringify(reading)).toContain("math.Floor");
  });
});

describe("importing", () => {
  it("gives a fresh browser the same progress, however often it is done", () => {
    const { shelf } = browser();
    mergeProgress(shelf, file);
    mergeProgress(shelf, file);
    expect({ ...gatherProgress(shelf), drafts: file.drafts }).toEqual(file);
  });

  it("keeps every tick, shows the later answer and keeps the other", () => {
    const [{ id, savedAt, attempt: imported, earlier }] = file.exercises;
    const merged = (ownTime: number) => {
      const { shelf } = browser();
      const own = { isSolved: false, isMissed: true, triedAt: ownTime, savedAt: ownTime, earlier: [] };
      shelf.write(recordSlot(id), { ...own, attempt: attempt("own") });
      mergeProgress(shelf, file);
      return readRecord(shelf, id);
    };
    expect(merged(savedAt - 1)).toMatchObject({ isMissed: false, attempt: imported, earlier: [...earlier, "own"] });
    expect(merged(savedAt + 1)).toMatchObject({
      isSolved: true,
      isMissed: true,
      attempt: { answer: "own" },
      earlier: [...earlier, imported?.answer],
    });
  });
});
