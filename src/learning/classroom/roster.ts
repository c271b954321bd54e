import Papa from "papaparse";
import { type Columns, columnsByContent, columnsByHeading, countRoles, type Role, saysWho } from "./roster-columns.ts";
import { type CodePage, decodeSaved, isZip } from "./saved-text.ts";
import { tidyName } from "./student.ts";

export interface Enrolled {
  /** "Last, First" if the roster has the two apart. Any of these fields may be empty. */
  readonly name: string;
  /** The first is shown. The rest are logins and the like, which a student might type instead. */
  readonly ids: readonly string[];
  readonly email: string;
  readonly section: string;
}

export interface Roster {
  readonly students: readonly Enrolled[];
  /** How the file was read, and anything in it that the teacher should look at. */
  readonly notes: readonly string[];
  /** Present if the file was not Unicode. */
  readonly codePage?: CodePage;
}

export type RosterReading = Roster | { readonly problem: string };

type Row = readonly string[];

interface Table {
  readonly header?: Row;
  readonly columns: Columns;
  readonly rows: readonly Row[];
  /** The row, from 1, where a quotation mark is left open. */
  readonly openQuote?: number;
}

const DELIMITERS = ["\t", ";", ",", "|"];
const MOST_TITLE_ROWS = 20;
const LARGEST_FILE = 8 << 20;
/** Rows of an LMS's export or a spreadsheet's footer that are not people. */
const NOT_A_STUDENT = /^(?:points possible|student, test|test student|(?:grand )?totals?\b.*|#.*)$/i;
const ROLE_NAMES: Readonly<Record<Role, string>> = {
  name: "names",
  first: "first names",
  last: "last names",
  id: "IDs",
  email: "e-mail addresses",
  section: "sections",
};

/** Spreadsheets keep leading zeros by writing ="007" or '007. */
function tidyCell(cell: string): string {
  return tidyName(cell)
    .replace(/^=?"(.*)"$/, "$1")
    .replace(/^'(?=\d)/, "");
}

function splitAt(text: string, delimiter: string): Table {
  const spaced = new RegExp(`(^|[${delimiter}]) +(?=")`, "gm");
  const { data, errors } = Papa.parse<string[]>(text.replace(spaced, "$1"), { delimiter, newline: "\n" });
  const rows = data.map((row) => row.map(tidyCell)).filter((row) => row.some(Boolean));
  const quoteError = errors.find(({ type }) => type === "Quotes");
  const openQuote = quoteError && (quoteError.row ?? 0) + 1;
  const candidates = rows.slice(0, MOST_TITLE_ROWS).map(columnsByHeading);
  const counts = candidates.map((columns) => (saysWho(columns) ? countRoles(columns) : 0));
  const most = Math.max(0, ...counts);
  if (most === 0) return { columns: columnsByContent(rows), rows, openQuote };
  const at = counts.indexOf(most);
  return { header: rows[at], columns: candidates[at], rows: rows.slice(at + 1), openQuote };
}

/** The delimiter is the one that makes most sense of the file. A title row misleads the usual count of fields. */
function splitTable(text: string): Table {
  const lines = text.replace(/\r\n?/g, "\n").replace(/^"?sep=.*\n/i, "");
  const sense = ({ header, columns }: Table): number =>
    header ? 10 + countRoles(columns) : countRoles({ ...columns, last: [] });
  return DELIMITERS.map((delimiter) => splitAt(lines, delimiter)).reduce((best, table) =>
    sense(table) > sense(best) ? table : best,
  );
}

function readStudent(row: Row, { header, columns }: Table): Enrolled {
  const cells = (role: Role): string[] => columns[role].map((column) => row[column]).filter(Boolean);
  const [first, last] = [cells("first")[0], cells("last")[0]];
  // With no header, nothing says which half is the family name.
  const joined = header ? `${last}, ${first}` : `${first} ${last}`;
  const name = first && last ? joined : (cells("name")[0] ?? last ?? first ?? "");
  return { name, ids: cells("id"), email: cells("email")[0] ?? "", section: cells("section")[0] ?? "" };
}

export function labelOf({ name, ids, email }: Enrolled): string {
  return name || ids[0] || email;
}

function describeColumns({ header, columns }: Table): string {
  const parts = Object.entries(ROLE_NAMES).flatMap(([role, words]) => {
    const [column] = columns[role as Role];
    if (column === undefined) return [];
    return `${words} from ${header ? `“${header[column]}”` : `column ${column + 1}`}`;
  });
  const read = `Took ${parts.join(", ")}.`;
  return header ? read : `${read} If that is wrong, add a first row with the headings Name, ID, Email and Section.`;
}

function warnings(students: readonly Enrolled[], repeats: number): string[] {
  const rounded = students.find(({ ids }) => /^\d[.,]\d+E\+\d+$/i.test(ids[0] ?? ""));
  const garbled = students.find(({ name }) => /\ufffd|\p{L}\?|\?\?|Ã[\u0080-¿]/u.test(name));
  return [
    repeats > 0 && `Left out ${repeats === 1 ? "1 row that repeats" : `${repeats} rows that repeat`} another.`,
    rounded && `The spreadsheet rounded IDs, as in ${rounded.ids[0]}. Format that column as text, and export it again.`,
    garbled && `Some letters were lost before the file came here, as in “${garbled.name}”. Save it as “CSV UTF-8”.`,
  ].filter((warning) => typeof warning === "string");
}

export function readRoster(bytes: Uint8Array, codePage?: CodePage): RosterReading {
  if (bytes.length > LARGEST_FILE) return { problem: "The file is far too big to be a roster." };
  const saved = isZip(bytes) ? undefined : decodeSaved(bytes, codePage);
  if (!saved) return { problem: "This is not a CSV file. In the spreadsheet, choose Save As, then “CSV UTF-8”." };
  const table = splitTable(saved.text);
  if (table.openQuote) return { problem: `Row ${table.openQuote} has a quotation mark that is not closed properly.` };
  const listed = table.rows
    .filter((row) => row.join() !== table.header?.join() && !NOT_A_STUDENT.test(row.find(Boolean) ?? ""))
    .map((row) => readStudent(row, table))
    .filter((student) => /[\p{L}\p{N}]/u.test(labelOf(student)));
  const students = [...new Map(listed.map((student) => [JSON.stringify(student), student])).values()];
  if (students.length === 0) return { problem: "It lists no students. It needs a column headed Name, ID or Email." };
  const notes = [describeColumns(table), ...warnings(students, listed.length - students.length)];
  return { students, notes, codePage: saved.codePage };
}
