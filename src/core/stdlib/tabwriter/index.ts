import type { Integer } from "../../number/integer.ts";
import type { Host, LibraryPackage } from "../../run/library.ts";
import { textPanic } from "../../run/panics.ts";
import { type Boxed, type Slice, stringOfByteSlice } from "../../run/values.ts";
import { Unsupported } from "../../syntax/source.ts";
import type { GoString } from "../../syntax/utf8.ts";
import { fieldsAt } from "../methods.ts";
import { type Transfer, writeTo } from "../streams.ts";
import { FLAGS, layOut } from "./layout.ts";

const SETTINGS = "output io.Writer, minwidth, tabwidth, padding int, padchar byte, flags uint";

const declarations = `package tabwriter

import "io"

const (
	AlignRight uint = 4 << iota
	DiscardEmptyColumns
	TabIndent
	Debug
)

type Writer struct {
	output io.Writer
	minwidth, tabwidth, padding int
	padchar byte
	flags uint
	lines, line opaque
}
func NewWriter(${SETTINGS}) *Writer
func (b *Writer) Init(${SETTINGS}) *Writer
func (b *Writer) Write(buf []byte) (n int, err error)
func (b *Writer) Flush() error
`;

const FILTER_HTML = 1;

type Settings = [
  output: Boxed | null,
  leastWidth: Integer,
  tabWidth: Integer,
  padding: Integer,
  filler: number,
  flags: Integer,
];
/** The text that waits is the finished lines and the one in progress. */
type Writer = [...Settings, lines: GoString | null, line: GoString | null];

const LINES = 6;
const LINE = 7;

function newWriter(...settings: Settings): Writer {
  if (settings.slice(1, 4).some((size) => Number(size) < 0)) throw textPanic("negative minwidth, tabwidth, or padding");
  return [...settings, "", ""];
}

function flush(host: Host, writer: Writer, trailer: GoString = ""): Boxed | null {
  const [output, leastWidth, tabWidth, padding, filler, flags, lines, line] = writer;
  writer[LINES] = writer[LINE] = "";
  const text = layOut(host, (lines ?? "") + (line ?? ""), {
    leastWidth: Number(leastWidth),
    tabWidth: Number(tabWidth),
    padding: Number(padding),
    filler: String.fromCharCode(filler),
    flags: lowByte(flags),
  });
  return writeTo(host, output, text + trailer)[1];
}

function lowByte(flags: Integer): number {
  return Number(BigInt.asUintN(8, BigInt(flags)));
}

function write(host: Host, writer: Writer, text: GoString): Transfer {
  const flags = lowByte(writer[5]);
  if (text.includes("\xff") || flags & FILTER_HTML) throw new Unsupported("escaped text and HTML in a tabwriter");
  host.allocate(text.length);
  host.spend(10 * text.length);
  let count = 0;
  for (const piece of text.split(/(?<=[\n\f])/)) {
    const line = (writer[LINE] ?? "") + piece.replace("\f", "\n");
    writer[LINE] = line;
    count += piece.length;
    if (!/[\n\f]/.test(piece)) break;
    writer[LINES] = (writer[LINES] ?? "") + line;
    writer[LINE] = "";
    // A form feed, or a line without tabs, ends every column, so Go writes what it holds.
    const isBreak = piece.endsWith("\f");
    if (!isBreak && /[\t\v]/.test(line)) continue;
    const error = flush(host, writer, isBreak && flags & FLAGS.Debug ? "---\n" : "");
    if (error) return [count, error];
  }
  return [count, null];
}

export const library: LibraryPackage = {
  declarations,
  missing: "Escape FilterHTML StripEscape",
  bind: (host) => ({
    NewWriter: newWriter,
    "Writer.Init": (writer: Writer | null, ...settings: Settings) =>
      Object.assign(fieldsAt(writer), newWriter(...settings)),
    "Writer.Write": (writer: Writer | null, bytes: Slice | null) =>
      write(host, fieldsAt(writer), stringOfByteSlice(bytes)),
    "Writer.Flush": (writer: Writer | null) => flush(host, fieldsAt(writer)),
  }),
};
