export type Role = "name" | "first" | "last" | "id" | "email" | "section";

/** The columns that have each role, the most telling first. */
export type Columns = Readonly<Record<Role, readonly number[]>>;

type Row = readonly string[];

/** Without case, accents, spaces or punctuation, and the most telling first. */
const HEADINGS: Readonly<Record<Role, string>> = {
  name: `fullname studentname name student names students displayname learner participant pupil lastfirst
    lastnamefirstname nomcomplet nombrecompleto nome naam alumno etudiant eleve фио 氏名 姓名 이름`,
  first: `firstname first givenname givennames forename forenames vorname prenom nombre nombres voornaam imie jmeno
    имя 名`,
  last: `lastname last surname familyname nachname familienname nom nomdefamille apellido apellidos cognome sobrenome
    achternaam nazwisko prijmeni фамилия 姓`,
  id: `studentid studentnumber studentno studentidnumber idnumber sisuserid orgdefinedid matrikelnummer matrikelnr
    matricule matricula numeroetudiant rollnumber rollno id userid sisloginid username login netid 学号 学籍番号`,
  email: "email emailaddress studentemail mail emailadresse courriel adressedecourriel correo correoelectronico",
  section: `section sections group groups class classsection labsection lab period cohort tutorial gruppe klasse groupe
    classe grupo seccion turma grupa группа`,
};

const ROLES = Object.keys(HEADINGS) as Role[];
const NO_COLUMNS: Columns = { name: [], first: [], last: [], id: [], email: [], section: [] };

function plain(heading: string): string {
  return heading
    .replace(/\(.*\)/, "")
    .normalize("NFD")
    .replace(/[^\p{L}\p{N}]/gu, "")
    .toLowerCase();
}

/** What a row means if it is the header. */
export function columnsByHeading(row: Row): Columns {
  const headings = row.map(plain);
  const columns = { ...NO_COLUMNS };
  for (const role of ROLES) {
    columns[role] = HEADINGS[role]
      .split(/\s+/)
      .map((heading) => headings.indexOf(plain(heading)))
      .filter((column) => column >= 0);
  }
  // Beside "Vorname" or "Surname", a plain "Name" is the other half.
  const half = columns.name.filter((column) => ["name", "nome", "naam"].includes(headings[column]));
  if (half.length > 0 && columns.first.length + columns.last.length === 1) {
    return { ...columns, name: [], [columns.first.length > 0 ? "last" : "first"]: half };
  }
  return columns;
}

export function countRoles(columns: Columns): number {
  return ROLES.filter((role) => columns[role].length > 0).length;
}

export function saysWho(columns: Columns): boolean {
  return ROLES.some((role) => role !== "section" && columns[role].length > 0);
}

function roleByContent(cells: readonly string[]): Role | undefined {
  const mostly = (pattern: RegExp): boolean => cells.filter((cell) => pattern.test(cell)).length * 2 > cells.length;
  const isRepetitive = new Set(cells).size * 3 <= cells.length * 2;
  if (cells.length === 0) return undefined;
  if (mostly(/^\S+@\S+$/)) return "email";
  if (isRepetitive || mostly(/^[A-Z]$/)) return "section";
  if (mostly(/^\S*\d\S*$/)) return "id";
  return mostly(/^\D+$/) ? "name" : undefined;
}

/** For a list with no header. Two columns of words are taken as the halves of a name. */
export function columnsByContent(rows: readonly Row[]): Columns {
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  const roles = Array.from({ length: width }, (_, column) =>
    roleByContent(rows.map((row) => row[column]).filter(Boolean)),
  );
  const columns = { ...NO_COLUMNS };
  for (const role of ROLES) columns[role] = roles.flatMap((each, column) => (each === role ? [column] : []));
  const [first, last] = columns.name;
  return last === undefined ? columns : { ...columns, name: [], first: [first], last: [last] };
}
