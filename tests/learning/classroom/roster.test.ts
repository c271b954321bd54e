import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readRoster, type Roster } from "../../../src/learning/classroom/roster.ts";
import { likeliestCodePage, matcherFor } from "../../../src/learning/classroom/roster-match.ts";

const clean = readFileSync(new URL("fixtures/roster.csv", import.meta.url), "utf8");
const read = (text: string | Buffer) => readRoster(Buffer.from(text)) as Roster;
const lines = (text: string) => read(text).students.map((each) => Object.values(each).join("|"));
const { students } = read(clean);

test("a roster keeps accents and leading zeros", () => {
  expect(students).toHaveLength(4);
  expect(students[0]).toEqual({ name: "Ågren, Zoë", ids: ["00731"], email: "zoe@example.edu", section: "B" });
});

test.each([
  ["semicolons", clean.replaceAll(",", ";")],
  ["a sep= line", `sep=;\n${clean.replaceAll(",", ";")}`],
  ["a byte-order mark and CRLF", `\ufeff${clean.replaceAll("\n", "\r\n")}`],
  ["UTF-16 and tabs", Buffer.from(`\ufeff${clean.replaceAll(",", "\t")}`, "utf16le")],
  ["Windows-1252", Buffer.from(clean, "latin1")],
  ["a stray byte in UTF-8", Buffer.concat([Buffer.from(clean), Buffer.of(0x96)])],
  ["a chat's code fence", `\`\`\`\n${clean}\`\`\``],
  ["decomposed accents", clean.normalize("NFD")],
  ["a title with commas", `Go, numbers, autumn;;;;\n;;;;\n${clean.replaceAll(",", ";")}`],
  ["empty rows and a total", `\n${clean.replaceAll("\n", "\n,,,,\n\n")}Total,4,,,\n`],
  ["spaces around quoted cells", clean.replace(/[^,\n]+/g, ' "$&"')],
  ["IDs guarded for Excel", clean.replace("00731", '="00731"').replace("00042", "'00042")],
  ["a repeated header and rows", clean + clean],
  ["German headings", clean.replace(/.*/, "Name,Vorname,Matrikelnummer,E-Mail,Gruppe")],
])("a roster is the same with %s", (_, saved) => {
  expect(read(saved).students).toEqual(students);
});

test("an LMS's export gives its own ID first, and no row that is not a person", () => {
  const canvas =
    'Student,ID,SIS User ID,Section,Quiz (1)\n  Points Possible,,,,10\n"Ågren, Zoë",5,007,B,9\n"Student, Test",6,,B,';
  expect(lines(canvas)).toEqual(["Ågren, Zoë|007,5||B"]);
});

test("a list with no header is read by what it holds, and says so", () => {
  expect(lines("Ågren, Zoë\nNúñez, José\n")).toEqual(["Ågren, Zoë|||", "Núñez, José|||"]);
  expect(lines("007\n042\n")).toEqual(["|007||", "|042||"]);
  expect(lines("007;Zoë;Ågren;A\n042;José;Núñez;B")).toEqual(["Zoë Ågren|007||A", "José Núñez|042||B"]);
  expect(read("Zoë Ågren,007").notes[0]).toContain("names from column 1, IDs from column 2. If that is wrong");
});

test("a name with a comma in a single column is whole", () => {
  expect(lines("Name\nÅgren, Zoë\nNúñez, José\n")).toEqual(["Ågren, Zoë|||", "Núñez, José|||"]);
});

test.each([
  ["PK\x03\x04 workbook", "not a CSV file"],
  ["", "lists no students"],
  ["Name,ID\n", "lists no students"],
  ['Name,ID\n"Ågren, Zoë,1\nNúñez,2\n', "Row 2 has a quotation mark"],
])("%j is refused with its cause", (text, cause) => {
  expect(read(text)).toEqual({ problem: expect.stringContaining(cause) });
});

test("damage that the spreadsheet did is pointed out", () => {
  expect(read("Name,ID\n?ukasz W?jcik,1.23457E+11").notes.join()).toMatch(/rounded IDs.*letters were lost/);
});

test("the students' own spelling tells the code page", () => {
  const bytes = Buffer.from("Name\n\xa3ukasz W\xf3jcik\n", "latin1");
  const codePage = likeliestCodePage(bytes, ["łukasz wójcik"]);
  expect(readRoster(bytes, codePage)).toMatchObject({
    codePage: "windows-1250",
    students: [{ name: "Łukasz Wójcik" }],
  });
});

test.each([
  "José María Núñez",
  "núñez, josé maría",
  "Jose Nunez",
  "00042",
  "42",
  "JOSE@example.edu",
  "José Núñez (00042)",
])("%s is found on the roster", (typed) => expect(matcherFor(students)(typed)).toEqual([students[1]]));

test("a name that fits several students, or none, is given to no one student", () => {
  const twins = read("Name,ID\nLê Hà,1\nLê Hạ,2").students;
  expect(matcherFor(twins)("le ha")).toHaveLength(2);
  expect(matcherFor(twins)("lê hạ")).toEqual([twins[1]]);
  expect(matcherFor(students)("Núñez")).toEqual([]);
});
