import type { Host, LibraryPackage } from "../run/library.ts";
import { Boxed, Slice, stringOfByteSlice, type Value } from "../run/values.ts";
import type { GoString } from "../syntax/utf8.ts";
import { methodWithSignature } from "./methods.ts";
import { isSentinel, newError } from "./new-error.ts";
import { appendText, readFrom, writeTo, type Transfer } from "./streams.ts";

const declarations = `package io

import "errors"

const (
	SeekStart = iota
	SeekCurrent
	SeekEnd
)

var EOF, ErrUnexpectedEOF, ErrShortBuffer, ErrShortWrite, ErrNoProgress, ErrClosedPipe error
var Discard Writer

type Reader interface{ Read(p []byte) (n int, err error) }
type Writer interface{ Write(p []byte) (n int, err error) }
type Closer interface{ Close() error }
type Seeker interface{ Seek(offset int64, whence int) (int64, error) }
type ReadWriter interface{ Reader; Writer }
type ReadCloser interface{ Reader; Closer }
type WriteCloser interface{ Writer; Closer }
type ReadSeeker interface{ Reader; Seeker }
type ReadWriteCloser interface{ Reader; Writer; Closer }
type ReaderAt interface{ ReadAt(p []byte, off int64) (n int, err error) }
type ReaderFrom interface{ ReadFrom(r Reader) (n int64, err error) }
type WriterTo interface{ WriteTo(w Writer) (n int64, err error) }
type ByteReader interface{ ReadByte() (byte, error) }
type ByteScanner interface{ ByteReader; UnreadByte() error }
type ByteWriter interface{ WriteByte(c byte) error }
type RuneReader interface{ ReadRune() (r rune, size int, err error) }
type RuneScanner interface{ RuneReader; UnreadRune() error }
type StringWriter interface{ WriteString(s string) (n int, err error) }

type discard struct{}
func (discard) Write(p []byte) (int, error)
func (discard) WriteString(s string) (int, error)

func Copy(dst Writer, src Reader) (written int64, err error)
func ReadAll(r Reader) ([]byte, error)
func ReadAtLeast(r Reader, buf []byte, min int) (n int, err error)
func ReadFull(r Reader, buf []byte) (n int, err error)
func WriteString(w Writer, s string) (n int, err error)
`;

type Stream = Boxed | null;

export const library: LibraryPackage = {
  declarations,
  missing:
    "CopyBuffer CopyN LimitReader LimitedReader MultiReader MultiWriter NewOffsetWriter NewSectionReader NopCloser " +
    "OffsetWriter Pipe PipeReader PipeWriter ReadSeekCloser ReadWriteSeeker SectionReader TeeReader WriteSeeker WriterAt",
  bind: (host) => ({
    EOF: () => newError(host, "EOF"),
    ErrUnexpectedEOF: () => newError(host, "unexpected EOF"),
    ErrShortBuffer: () => newError(host, "short buffer"),
    ErrShortWrite: () => newError(host, "short write"),
    ErrNoProgress: () => newError(host, "multiple Read calls return no data or error"),
    ErrClosedPipe: () => newError(host, "io: read/write on closed pipe"),
    Discard: () => new Boxed(host.type("io", "discard"), []),
    "discard.Write": (_: Value, bytes: Slice | null) => [bytes?.length ?? 0, null],
    "discard.WriteString": (_: Value, text: GoString) => [text.length, null],
    Copy: (writer: Stream, reader: Stream) => copy(host, writer, reader),
    ReadAll: (reader: Stream) => {
      let all: Slice | null = new Slice([]);
      const error = drain(host, reader, 512, (text) => {
        all = appendText(host, all, text);
        return null;
      });
      return [all, error];
    },
    ReadAtLeast: (reader: Stream, buffer: Slice | null, least: number) => readAtLeast(host, reader, buffer, least),
    ReadFull: (reader: Stream, buffer: Slice | null) => readAtLeast(host, reader, buffer, buffer?.length ?? 0),
    WriteString: (writer: Stream, text: GoString) => {
      const method = writer && methodWithSignature(host, writer, "WriteString", "func(string) (int, error)");
      return method ? method.invoke(text) : writeTo(host, writer, text);
    },
  }),
};

/** Hands on what is read, until the end or an error of the reader's or the taker's. */
function drain(host: Host, reader: Stream, chunkSize: number, take: (text: GoString) => Boxed | null): Boxed | null {
  const cells = new Array<Value>(chunkSize).fill(0);
  for (;;) {
    const [count, error] = readFrom(host, reader, new Slice(cells));
    const refusal = count > 0 ? take(stringOfByteSlice(new Slice(cells, 0, count))) : null;
    if (refusal) return refusal;
    if (error) return isSentinel(host, error, "io", "EOF") ? null : error;
  }
}

function copy(host: Host, writer: Stream, reader: Stream): Value {
  const push = reader && methodWithSignature(host, reader, "WriteTo", "func(io.Writer) (int64, error)");
  if (push) return push.invoke(writer);
  const pull = writer && methodWithSignature(host, writer, "ReadFrom", "func(io.Reader) (int64, error)");
  if (pull) return pull.invoke(reader);
  let written = 0;
  const error = drain(host, reader, 32 * 1024, (text) => {
    const [count, failure] = writeTo(host, writer, text);
    written += count;
    return failure ?? (count < text.length ? (host.variable("io", "ErrShortWrite") as Boxed) : null);
  });
  return [written, error];
}

export function readAtLeast(host: Host, reader: Stream, buffer: Slice | null, least: number): Transfer {
  const { cells, offset, length, capacity } = buffer ?? new Slice([]);
  if (length < least) return [0, host.variable("io", "ErrShortBuffer") as Boxed];
  let filled = 0;
  while (filled < least) {
    const [count, error] = readFrom(
      host,
      reader,
      new Slice(cells, offset + filled, length - filled, capacity - filled),
    );
    filled += count;
    if (!error || filled >= least) continue;
    const endsEarly = filled > 0 && isSentinel(host, error, "io", "EOF");
    return [filled, endsEarly ? (host.variable("io", "ErrUnexpectedEOF") as Boxed) : error];
  }
  return [filled, null];
}
