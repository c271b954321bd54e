import { test } from "vitest";
import { expectSameAsGo } from "../support/differential.ts";
import { seededRandom } from "../support/random.ts";

const PIECES = [
  "a",
  "b",
  "ab",
  "A",
  "1",
  "_",
  " ",
  "\\t",
  "\\n",
  "\\r\\n",
  ",",
  "é",
  "É",
  "ß",
  "ǆ",
  "K",
  "\\u212a",
  "世",
  "😀",
  "\\u00a0",
  "\\ufffd",
  "\\xff",
  "\\xe4\\xb8",
];

/** `P` is the package; `s`, `t` and `u` are its kind of text; `set` is a string, `r` a rune and `n` a small int. */
const CALLS = `
  Index(s, t); LastIndex(s, t); IndexAny(s, set); LastIndexAny(s, set); IndexRune(s, r); IndexByte(s, byte(r));
  LastIndexByte(s, byte(r)); IndexFunc(s, unicode.IsUpper); LastIndexFunc(s, unicode.IsSpace); Contains(s, t);
  ContainsAny(s, set); ContainsRune(s, r); ContainsFunc(s, unicode.IsDigit); HasPrefix(s, t); HasSuffix(s, t);
  Compare(s, t); EqualFold(t, u); EqualFold(s, P.ToUpper(s)); Count(s, t); Trim(s, set); TrimLeft(s, set);
  TrimRight(s, set); TrimSpace(s); TrimFunc(s, unicode.IsLetter); TrimLeftFunc(s, unicode.IsLetter);
  TrimRightFunc(s, unicode.IsLetter); TrimPrefix(s, t); TrimSuffix(s, t); Cut(s, t); CutPrefix(s, t); CutSuffix(s, t);
  Split(s, t); SplitN(s, t, n); SplitAfter(s, t); SplitAfterN(s, t, n); Fields(s); FieldsFunc(s, unicode.IsLower);
  ToUpper(s); ToLower(s); ToTitle(s); Title(s); ToValidUTF8(s, t); Map(func(c rune) rune { return c - 'b' }, s);
  Replace(s, t, u, n); ReplaceAll(s, t, u); Repeat(t, n+1); Join(P.Fields(s), t); Clone(s)`;

const SEQUENCES = ["Lines(s)", "SplitSeq(s, t)", "SplitAfterSeq(s, t)", "FieldsSeq(s)"];

test("strings, bytes, utf8 and bufio agree with Go on awkward text", async () => {
  const { below, pick } = seededRandom(7);
  const text = (most: number) => `"${Array.from({ length: below(most + 1) }, () => pick(PIECES)).join("")}"`;
  const rows = Array.from({ length: 120 }, () => `{${text(7)}, ${text(1)}, ${text(1)}, ${text(4)}},`);
  const shared = [
    ...CALLS.split(";").map((call) => `show(P.${call.trim()})`),
    ...SEQUENCES.map((call) => `show(slices.Collect(P.${call}))`),
    "exercise(P.NewReader(s), n)",
  ];
  const own = [
    `show(strings.NewReplacer(row[1], row[2], "a", "<", "ab", ">").Replace(row[0]))`,
    "show(utf8.RuneCountInString(row[0]), utf8.ValidString(row[0]), utf8.FullRuneInString(row[1]), utf8.RuneLen(r))",
    "show(utf8.DecodeLastRuneInString(row[0]))",
    "show(utf8.DecodeRune([]byte(row[0])))",
    "exercise(bytes.NewBufferString(row[0]), n)",
    "exercise(bufio.NewReaderSize(strings.NewReader(strings.Repeat(row[0], 3)), 16), n)",
    ...["Lines", "Words", "Runes", "Bytes"].map((unit) => `scan(row[0], bufio.Scan${unit})`),
  ];
  const source = `package main

import ("bufio"; "bytes"; "fmt"; "io"; "slices"; "strings"; "unicode"; "unicode/utf8")

func show(values ...any) {
  for _, value := range values {
    switch value.(type) {
    case string, []byte, []string, [][]byte: fmt.Printf("%q ", value)
    default: fmt.Print(value, " ")
    }
  }
  fmt.Println()
}

func exercise(in interface { io.Reader; io.RuneScanner; io.ByteScanner }, n int) {
  var log []any
  note := func(values ...any) { log = append(log, values...) }
  note(in.UnreadByte()); note(in.ReadRune()); note(in.UnreadRune()); note(in.UnreadRune()); note(in.ReadByte())
  note(in.UnreadRune()); note(in.Read(make([]byte, n+1))); note(in.UnreadByte()); note(in.ReadRune())
  if lines, ok := in.(interface{ ReadString(byte) (string, error) }); ok { note(lines.ReadString(',')) }
  if buffered, ok := in.(*bufio.Reader); ok { note(buffered.Peek(4 * n)); log[len(log)-2] = fmt.Sprint(log[len(log)-2]); note(buffered.Discard(n)); line, more, err := buffered.ReadLine(); note(string(line), more, err) }
  note(io.ReadAll(in))
  show(log...)
}

func scan(text string, split bufio.SplitFunc) {
  scanner := bufio.NewScanner(strings.NewReader(text))
  scanner.Buffer(make([]byte, 2), 8)
  scanner.Split(split)
  var tokens []string
  for scanner.Scan() { tokens = append(tokens, scanner.Text()) }
  show(tokens, scanner.Err())
}

func main() {
  for index, row := range [][4]string{${rows.join("\n")}} {
    set, n := row[3], index%5-1
    r, _ := utf8.DecodeRuneInString(row[2])
    { s, t, u := row[0], row[1], row[2]; ${shared.join("; ").replaceAll("P.", "strings.")} }
    { s, t, u := []byte(row[0]), []byte(row[1]), []byte(row[2]); ${shared.join("; ").replaceAll("P.", "bytes.")} }
    ${own.join("\n")}
  }
}`;
  await expectSameAsGo(source, { cases: rows.length * (2 * shared.length + own.length) });
});
