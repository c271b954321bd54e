import type { LibraryPackage } from "../../run/library.ts";
import { bindFormatState } from "./format-state.ts";
import { bindPrinting } from "./printing.ts";

const declarations = `package fmt

import (
	"errors"
	"io"
	"os"
	"strconv"
)

type Stringer interface{ String() string }
type GoStringer interface{ GoString() string }
type Formatter interface{ Format(f State, verb rune) }
type State interface {
	Write(b []byte) (n int, err error)
	Width() (wid int, ok bool)
	Precision() (prec int, ok bool)
	Flag(c int) bool
}

func Print(a ...any) (n int, err error)
func Println(a ...any) (n int, err error)
func Printf(format string, a ...any) (n int, err error)
func Sprint(a ...any) string
func Sprintln(a ...any) string
func Sprintf(format string, a ...any) string
func Fprint(w io.Writer, a ...any) (n int, err error)
func Fprintln(w io.Writer, a ...any) (n int, err error)
func Fprintf(w io.Writer, format string, a ...any) (n int, err error)
func Append(b []byte, a ...any) []byte
func Appendln(b []byte, a ...any) []byte
func Appendf(b []byte, format string, a ...any) []byte
func Errorf(format string, a ...any) (err error)
func FormatString(state State, verb rune) string

type pp struct{ state opaque }
func (p *pp) Write(b []byte) (n int, err error)
func (p *pp) WriteString(s string) (n int, err error)
func (p *pp) Width() (wid int, ok bool)
func (p *pp) Precision() (prec int, ok bool)
func (p *pp) Flag(c int) bool

type wrapError struct{ msg string; err error }
func (e *wrapError) Error() string
func (e *wrapError) Unwrap() error

type wrapErrors struct{ msg string; errs []error }
func (e *wrapErrors) Error() string
func (e *wrapErrors) Unwrap() []error

type Scanner interface{ Scan(state ScanState, verb rune) error }
type ScanState interface {
	ReadRune() (r rune, size int, err error)
	UnreadRune() error
	SkipSpace()
	Token(skipSpace bool, f func(rune) bool) (token []byte, err error)
	Width() (wid int, ok bool)
	Read(buf []byte) (n int, err error)
}

func Scan(a ...any) (n int, err error)
func Scanln(a ...any) (n int, err error)
func Scanf(format string, a ...any) (n int, err error)
func Sscan(str string, a ...any) (n int, err error)
func Sscanln(str string, a ...any) (n int, err error)
func Sscanf(str string, format string, a ...any) (n int, err error)
func Fscan(r io.Reader, a ...any) (n int, err error)
func Fscanln(r io.Reader, a ...any) (n int, err error)
func Fscanf(r io.Reader, format string, a ...any) (n int, err error)

type ss struct{ input opaque }
func (s *ss) ReadRune() (r rune, size int, err error)
func (s *ss) UnreadRune() error
func (s *ss) SkipSpace()
func (s *ss) Token(skipSpace bool, f func(rune) bool) (token []byte, err error)
func (s *ss) Width() (wid int, ok bool)
func (s *ss) Read(buf []byte) (n int, err error)

type scanError struct{ err error }
`;

export const library: LibraryPackage = {
  declarations,
  missing: "",
  bind: (host) => ({ ...bindPrinting(host), ...bindFormatState(host) }),
  parts: [
    {
      names: ["Scan", "Scanln", "Scanf", "Sscan", "Sscanln", "Sscanf", "Fscan", "Fscanln", "Fscanf"],
      load: () => import("./scanning.ts"),
    },
  ],
};
