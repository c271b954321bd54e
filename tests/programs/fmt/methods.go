package main

import (
	"errors"
	"fmt"
	"io"
)

type Cents int64

func (c Cents) String() string { return fmt.Sprintf("$%d.%02d", int64(c/100), int64(c%100)) }

type Both struct{}

func (Both) String() string   { return "String" }
func (Both) Error() string    { return "Error" }
func (Both) GoString() string { return "GoString" }

type ByPointer struct{ N int }

func (p *ByPointer) String() string { return fmt.Sprint("n=", p.N) }

type WrongSignature int

func (WrongSignature) String(base int) string { return "unused" }

type Ratio struct{ Top, Bottom int }

func (r Ratio) String() string { return fmt.Sprint(r.Top / r.Bottom) }

type Fixed int

func (f Fixed) Format(state fmt.State, verb rune) {
	width, hasWidth := state.Width()
	precision, hasPrecision := state.Precision()
	io.WriteString(state, "<")
	state.Write([]byte{byte(verb)})
	if f < 0 {
		panic(errors.New("negative"))
	}
	fmt.Fprint(state, width, hasWidth, precision, hasPrecision, state.Flag('+'), state.Flag('#'), " ")
	fmt.Fprintf(state, fmt.FormatString(state, verb)+">", float64(f)/100)
}

type Bill struct {
	Total Cents
	tip   Cents
	Items []Cents
	extra []any
}

type Wrapper struct {
	Cents
	Note string
}

type Recursive struct{}

func (r Recursive) String() string { panic(r) }

type counter struct{ calls int }

func (c *counter) Write(bytes []byte) (int, error) {
	c.calls++
	return len(bytes) - 1, io.ErrShortWrite
}

func main() {
	fmt.Printf("%v %[1]s %[1]d %[1]q %[1]x %8[1]v|%-8.2[1]v|%#[1]v %[1]f\n", Cents(1050))
	fmt.Printf("%v %[1]s %#[1]v %[1]d\n", Both{})
	fmt.Println(ByPointer{1}, &ByPointer{2}, []*ByPointer{{3}, nil}, (*ByPointer)(nil), (*Cents)(nil), WrongSignature(4))
	fmt.Println(Ratio{6, 3}, Ratio{1, 0}, []Ratio{{1, 0}})
	fmt.Printf("%v %+8.3f %#v %g\n", Fixed(150), Fixed(150), Fixed(150), Fixed(-1))
	fmt.Printf("%v %+[1]v %[1]s\n", Bill{100, 200, []Cents{300}, []any{Cents(400)}})
	fmt.Println(Wrapper{5, "promoted"}, map[Cents]Cents{2: 1, 1: 2})

	writer := &counter{}
	fmt.Println(fmt.Fprintf(writer, "%d and %d", 1, 2))
	fmt.Println(writer.calls)

	defer func() { fmt.Printf("a second panic gets out: %T\n", recover()) }()
	fmt.Println(Recursive{})
}
