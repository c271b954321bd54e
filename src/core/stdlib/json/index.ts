import type { Binding, Host, LibraryPackage } from "../../run/library.ts";
import { Boxed, Slice, stringOfByteSlice, type Pointer, type Value } from "../../run/values.ts";
import { encodeRune, type GoString } from "../../syntax/utf8.ts";
import { fieldsAt } from "../methods.ts";
import { boxedPointer, newError } from "../new-error.ts";
import { errorOfParsing } from "../strconv/number-error.ts";
import { parseSigned, parseWholeFloat, type Parsed } from "../strconv/parse-number.ts";
import { appendText, byteSliceOf, writeTo } from "../streams.ts";
import { decode } from "./decode.ts";
import { bindDecoder } from "./decoder.ts";
import { encode } from "./encode.ts";
import { bindErrors, errorDeclarations, jsonError, missingFromErrors } from "./errors.ts";
import { parseDocument, reserveForParsing, SyntaxFault, type JsonNode } from "./parse.ts";
import { compact, indent } from "./spacing.ts";
import { escapeForHtml } from "./strings.ts";

const declarations = `package json

import ("bytes"; "errors"; "io"; "strconv")

func Compact(dst *bytes.Buffer, src []byte) error
func HTMLEscape(dst *bytes.Buffer, src []byte)
func Indent(dst *bytes.Buffer, src []byte, prefix, indent string) error
func Marshal(v any) ([]byte, error)
func MarshalIndent(v any, prefix, indent string) ([]byte, error)
func Unmarshal(data []byte, v any) error
func Valid(data []byte) bool

type Marshaler interface{ MarshalJSON() ([]byte, error) }
type Unmarshaler interface{ UnmarshalJSON([]byte) error }

type Number string
func (n Number) Float64() (float64, error)
func (n Number) Int64() (int64, error)
func (n Number) String() string

type RawMessage []byte
func (m RawMessage) MarshalJSON() ([]byte, error)
func (m *RawMessage) UnmarshalJSON(data []byte) error

type Token any
type Delim rune
func (d Delim) String() string

type Decoder struct{ input opaque; r io.Reader }
func NewDecoder(r io.Reader) *Decoder
func (dec *Decoder) Decode(v any) error
func (dec *Decoder) DisallowUnknownFields()
func (dec *Decoder) InputOffset() int64
func (dec *Decoder) More() bool
func (dec *Decoder) Token() (Token, error)
func (dec *Decoder) UseNumber()

type Encoder struct{ w io.Writer; err error; escapeHTML bool; indentPrefix, indentValue string }
func NewEncoder(w io.Writer) *Encoder
func (enc *Encoder) Encode(v any) error
func (enc *Encoder) SetEscapeHTML(on bool)
func (enc *Encoder) SetIndent(prefix, indent string)
`;

type Bytes = Slice | null;
type Encoder = [writer: Boxed | null, failure: Boxed | null, escapesHtml: boolean, prefix: GoString, step: GoString];

function bindEncoder(host: Host): Record<string, Binding> {
  return {
    NewEncoder: (writer: Boxed | null): Encoder => [writer, null, true, "", ""],
    "Encoder.SetEscapeHTML"(encoder: Encoder | null, isOn: boolean) {
      fieldsAt(encoder)[2] = isOn;
    },
    "Encoder.SetIndent"(encoder: Encoder | null, prefix: GoString, step: GoString) {
      fieldsAt(encoder).splice(3, 2, prefix, step);
    },
    "Encoder.Encode"(encoder: Encoder | null, value: Boxed | null) {
      const fields = fieldsAt(encoder);
      const [writer, failure, escapesHtml, prefix, step] = fields;
      const text = failure ?? encode(host, value, escapesHtml);
      if (text instanceof Boxed) return text;
      return (fields[1] = writeTo(host, writer, `${prefix || step ? indent(text, prefix, step) : text}\n`)[1]);
    },
  };
}

function bindDocuments(host: Host): Record<string, Binding> {
  function parse(bytes: Bytes): [text: GoString, root: JsonNode | SyntaxFault] {
    reserveForParsing(host, bytes?.length ?? 0);
    const text = stringOfByteSlice(bytes);
    return [text, parseDocument(text)];
  }
  function marshal(value: Boxed | null, toBytes: (text: GoString) => Bytes): Value {
    const text = encode(host, value, true);
    return text instanceof Boxed ? [null, text] : [toBytes(text), null];
  }
  function writeToBuffer(buffer: Value[] | null, text: GoString): null {
    writeTo(host, boxedPointer(host.type("bytes", "Buffer"), fieldsAt(buffer)), text);
    return null;
  }
  const syntaxError = ({ message, offset }: SyntaxFault): Boxed => jsonError(host, "SyntaxError", message, offset);
  return {
    Marshal: (value: Boxed | null) => marshal(value, (text) => appendText(host, null, text)),
    MarshalIndent: (value: Boxed | null, prefix: GoString, step: GoString) =>
      marshal(value, (text) => byteSliceOf(host, indent(text, prefix, step))),
    Valid: (bytes: Bytes) => !(parse(bytes)[1] instanceof SyntaxFault),
    Unmarshal(bytes: Bytes, target: Boxed | null) {
      const [text, root] = parse(bytes);
      return root instanceof SyntaxFault ? syntaxError(root) : decode(host, text, root, target, {});
    },
    Compact(buffer: Value[] | null, bytes: Bytes) {
      const [text, root] = parse(bytes);
      // Go does not count the offset here.
      return root instanceof SyntaxFault
        ? jsonError(host, "SyntaxError", root.message, 0)
        : writeToBuffer(buffer, compact(text));
    },
    Indent(buffer: Value[] | null, bytes: Bytes, prefix: GoString, step: GoString) {
      const [text, root] = parse(bytes);
      return root instanceof SyntaxFault ? syntaxError(root) : writeToBuffer(buffer, indent(text, prefix, step));
    },
    HTMLEscape: (buffer: Value[] | null, bytes: Bytes) =>
      writeToBuffer(buffer, escapeForHtml(stringOfByteSlice(bytes))),
  };
}

function bindValueTypes(host: Host): Record<string, Binding> {
  function results(caller: string, text: GoString, parsed: Parsed<Value>): Value {
    host.spend(text.length);
    return [parsed.value, errorOfParsing(host, caller, text, parsed)];
  }
  return {
    "Number.String": (text: GoString) => text,
    "Number.Float64": (text: GoString) => results("ParseFloat", text, parseWholeFloat(text, 64)),
    "Number.Int64": (text: GoString) => results("ParseInt", text, parseSigned(text, 10, 64)),
    "Delim.String": (rune: number) => encodeRune(rune),
    "RawMessage.MarshalJSON": (bytes: Bytes) => [bytes ?? byteSliceOf(host, "null"), null],
    "RawMessage.UnmarshalJSON"(pointer: Pointer | null, bytes: Bytes) {
      if (!pointer) return newError(host, "json.RawMessage: UnmarshalJSON on nil pointer");
      const old = pointer.cells[pointer.index] as Bytes;
      const emptied = old && new Slice(old.cells, old.offset, 0, old.capacity);
      pointer.cells[pointer.index] = appendText(host, emptied, stringOfByteSlice(bytes));
      return null;
    },
  };
}

export const library: LibraryPackage = {
  declarations: declarations + errorDeclarations,
  missing: `Decoder.Buffered ${missingFromErrors}`,
  bind: (host) => ({
    ...bindDocuments(host),
    ...bindEncoder(host),
    ...bindDecoder(host),
    ...bindValueTypes(host),
    ...bindErrors(host),
  }),
};
