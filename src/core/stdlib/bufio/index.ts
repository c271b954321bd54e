import type { Binding, LibraryPackage } from "../../run/library.ts";
import type { Value } from "../../run/values.ts";
import { newError } from "../new-error.ts";
import { reader } from "./reader.ts";
import { scanner } from "./scanner.ts";
import { splitFunctions } from "./split-functions.ts";
import { writer } from "./writer.ts";

const ERRORS = {
  ErrInvalidUnreadByte: "bufio: invalid use of UnreadByte",
  ErrInvalidUnreadRune: "bufio: invalid use of UnreadRune",
  ErrBufferFull: "bufio: buffer full",
  ErrNegativeCount: "bufio: negative count",
  ErrTooLong: "bufio.Scanner: token too long",
  ErrNegativeAdvance: "bufio.Scanner: SplitFunc returns negative advance count",
  ErrAdvanceTooFar: "bufio.Scanner: SplitFunc returns advance count beyond input",
  ErrBadReadCount: "bufio.Scanner: Read returned impossible count",
  ErrFinalToken: "final token",
};

const declarations = `package bufio

import (
	"errors"
	"io"
)

const MaxScanTokenSize = 64 * 1024

var ${Object.keys(ERRORS).join(", ")} error

type Reader struct{ state opaque }
type Writer struct{ state opaque }
type Scanner struct{ state opaque }
type ReadWriter struct {
	*Reader
	*Writer
}
type SplitFunc func(data []byte, atEOF bool) (advance int, token []byte, err error)

func ScanBytes(data []byte, atEOF bool) (advance int, token []byte, err error)
func ScanLines(data []byte, atEOF bool) (advance int, token []byte, err error)
func ScanRunes(data []byte, atEOF bool) (advance int, token []byte, err error)
func ScanWords(data []byte, atEOF bool) (advance int, token []byte, err error)
func NewReadWriter(r *Reader, w *Writer) *ReadWriter
func NewReader(rd io.Reader) *Reader
func NewReaderSize(rd io.Reader, size int) *Reader
func (b *Reader) Buffered() int
func (b *Reader) Discard(n int) (discarded int, err error)
func (b *Reader) Peek(n int) ([]byte, error)
func (b *Reader) Read(p []byte) (n int, err error)
func (b *Reader) ReadByte() (byte, error)
func (b *Reader) ReadBytes(delim byte) ([]byte, error)
func (b *Reader) ReadLine() (line []byte, isPrefix bool, err error)
func (b *Reader) ReadRune() (r rune, size int, err error)
func (b *Reader) ReadSlice(delim byte) (line []byte, err error)
func (b *Reader) ReadString(delim byte) (string, error)
func (b *Reader) Reset(r io.Reader)
func (b *Reader) Size() int
func (b *Reader) UnreadByte() error
func (b *Reader) UnreadRune() error
func NewScanner(r io.Reader) *Scanner
func (s *Scanner) Buffer(buf []byte, max int)
func (s *Scanner) Bytes() []byte
func (s *Scanner) Err() error
func (s *Scanner) Scan() bool
func (s *Scanner) Split(split SplitFunc)
func (s *Scanner) Text() string
func NewWriter(w io.Writer) *Writer
func NewWriterSize(w io.Writer, size int) *Writer
func (b *Writer) Available() int
func (b *Writer) AvailableBuffer() []byte
func (b *Writer) Buffered() int
func (b *Writer) Flush() error
func (b *Writer) Reset(w io.Writer)
func (b *Writer) Size() int
func (b *Writer) Write(p []byte) (nn int, err error)
func (b *Writer) WriteByte(c byte) error
func (b *Writer) WriteRune(r rune) (size int, err error)
func (b *Writer) WriteString(s string) (int, error)
`;

export const library: LibraryPackage = {
  declarations,
  missing: "Reader.WriteTo Writer.ReadFrom ReadWriter.WriteTo ReadWriter.ReadFrom",
  bind(host) {
    const bindings: Record<string, Binding> = {
      ...reader(host),
      ...writer(host),
      ...scanner(host),
      ...splitFunctions(host),
      NewReadWriter: (source: Value, sink: Value) => [source, sink],
    };
    for (const [name, text] of Object.entries(ERRORS)) bindings[name] = (): Value => newError(host, text);
    return bindings;
  },
};
