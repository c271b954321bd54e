import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { findHandIns, writeHandIn } from "../../../src/learning/classroom/hand-in.ts";
import { readHandInFile } from "../../../src/learning/classroom/hand-in-files.ts";
import { handInOf } from "./class.ts";

const handIn = await handInOf("Zoë Ågren");
const text = writeHandIn(handIn);
const code = text.slice(text.indexOf("OBAB"));
const other = writeHandIn(await handInOf("00042"));
const whole = { kind: "hand-in", handIn };

function read(name: string, bytes: Uint8Array) {
  return [...readHandInFile(name, bytes)].map(
    (each) => `${each.source}: ${"reason" in each ? each.reason : each.handIn.student}`,
  );
}

test.each([
  ["without its heading", code],
  ["between other words", `Here it is: ${code.trim()} thanks and sorry that it is late`],
  ["on one line", text.replaceAll("\n", " ")],
  ["wrapped narrowly", code.replaceAll("\n", "").replace(/.{3}/g, "$&\r\n")],
  ["quoted twice", text.replace(/^/gm, "> > ")],
  ["quoted with initials", text.replace(/^/gm, " ZA> ")],
  ["in a chat's code block", `\`\`\`${text}\`\`\``],
  ["in angle brackets", `<${code.trim()}>`],
  ["with its hyphens made dashes", text.replaceAll("-", "–")],
  ["in HTML", `<p class="x">${text.replaceAll("\n", "<br />&nbsp;&gt; ")}</p>`],
  ["in quoted-printable mail", code.replaceAll("\n", "=20\r\n").replace(/\w{40}/g, "$&=\r\n")],
  ["in JSON", JSON.stringify({ text })],
])("a code is read %s", (_, pasted) => {
  expect(findHandIns(pasted)).toEqual([whole]);
});

test("any answer survives", () => {
  const property = fc.property(fc.string({ unit: "grapheme" }), (typed) => {
    const changed = { ...handIn, answers: handIn.answers.with(0, { text: typed, edition: "e" }) };
    expect(findHandIns(writeHandIn(changed))).toEqual([{ kind: "hand-in", handIn: changed }]);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test("no changed character goes unnoticed", () => {
  for (let at = text.indexOf("OBAB"); at < text.length; at++) {
    if (!/\w/.test(text[at])) continue;
    const changed = text.slice(0, at) + (text[at] === "0" ? "1" : "0") + text.slice(at + 1);
    expect(findHandIns(changed)).toEqual([{ kind: "damaged", student: "Zoë Ågren" }]);
  }
});

test("a damaged or newer code is named, and those around it still load", () => {
  const pasted = [other, text.slice(0, -100), text.replace("OBAB1", "OBAB2"), text].join("\nFrom: a student\n");
  expect(read("mail.txt", strToU8(pasted))).toEqual([
    "mail.txt, code 1: 00042",
    "mail.txt, code 2 (Zoë Ågren): The code is damaged or cut off. Ask for it again.",
    "mail.txt, code 3 (Zoë Ågren): It was made by a newer version of the site.",
    "mail.txt, code 4: Zoë Ågren",
  ]);
});

test("the plain name above a code counts for nothing", () => {
  expect(findHandIns(text.replace("Zoë Ågren", "Someone Else"))).toEqual([whole]);
});

test("a well-formed code with the wrong contents is damaged", () => {
  for (const change of [{ answers: [] }, { student: " " }, { madeAt: 1e300 }]) {
    expect(findHandIns(writeHandIn({ ...handIn, ...change }))).toMatchObject([{ kind: "damaged" }]);
  }
});

test("a file is read in any encoding", () => {
  const saved = `\ufeff${text.replaceAll("\n", "\r\n")}`;
  const files = [Buffer.from(saved), Buffer.from(saved, "utf16le"), Buffer.from(saved, "utf16le").swap16()];
  for (const bytes of [...files, Buffer.from(text, "latin1")])
    expect(read("a.txt", bytes)).toEqual(["a.txt: Zoë Ågren"]);
});

test("an LMS's zip is read with its folders, inner zips and documents", () => {
  const paragraphs = other.replace(/.+/g, "<w:p><w:r><w:t>$&</w:t></w:r></w:p>");
  const zip = zipSync({
    Zoë_assignsubmission_file_: { "a.txt": strToU8(text), ".DS_Store": Uint8Array.of(0, 1) },
    "__MACOSX/._a.txt": Uint8Array.of(0, 5),
    "inner.zip": zipSync({ "b.txt": strToU8(other) }),
    "c.docx": zipSync({ "word/document.xml": strToU8(paragraphs), "word/styles.xml": strToU8("<a/>") }),
    "photo.png": new Uint8Array(100).map((_, index) => index % 7),
    "note.txt": strToU8("I forgot"),
  });
  expect(read("all.zip", zip)).toEqual([
    "all.zip/Zoë_assignsubmission_file_/a.txt: Zoë Ågren",
    "all.zip/inner.zip/b.txt: 00042",
    "all.zip/c.docx: 00042",
    expect.stringContaining("photo.png: It is not a text file"),
    "all.zip/note.txt: There is no hand-in code in it.",
  ]);
  expect(read("cut.zip", zip.subarray(0, 500))).toEqual(["cut.zip: The zip is damaged or cut off. Download it again."]);
});

test("a huge entry is refused without being unpacked", () => {
  const zip = zipSync({ "big.txt": new Uint8Array(17 << 20), "a.txt": strToU8(text) }, { level: 0 });
  expect(read("z", zip)).toEqual(["z/big.txt: It is far too big to be a hand-in.", "z/a.txt: Zoë Ågren"]);
});
