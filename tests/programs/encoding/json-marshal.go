package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"math/big"
	"os"
)

type Cents int64

func (c Cents) MarshalJSON() ([]byte, error) {
	if c < 0 {
		return nil, errors.New("negative")
	}
	return fmt.Appendf(nil, " %d.%02d ", c/100, c%100), nil
}

type Level uint8

func (l *Level) MarshalText() ([]byte, error) { return fmt.Appendf(nil, "<%d>", *l), nil }

type Broken struct{}

func (Broken) MarshalJSON() ([]byte, error) { return []byte("1."), nil }

type Explosive struct{}

func (Explosive) MarshalJSON() ([]byte, error) { panic("no form in JSON") }

type Cell struct{ Row, Column int }

func (c Cell) MarshalText() ([]byte, error) { return fmt.Appendf(nil, "%d:%d", c.Row, c.Column), nil }

type base struct {
	ID, Shadowed, Twice int
	Tagged              int `json:"Winner"`
}

type Extra struct{ Twice, Winner, More int }

type Record struct {
	base
	*Extra
	Shadowed string
	Big      int64       `json:"big,string"`
	Ratio    *float32    `json:",string"`
	Label    string      `xml:"x" json:"la bel,string"`
	Skipped  int         `json:"-"`
	Dash     int         `json:"-,"`
	Minus    float64     `json:",omitempty"`
	Empty    []int       `json:",omitempty"`
	NotNil   []int       `json:",omitzero"`
	Origin   Cell        `json:",omitzero"`
	Number   json.Number `json:"n"`
	hidden   int
}

type Node struct {
	Next  *Node
	Peers []*Node
}

func show(value any) {
	text, err := json.Marshal(value)
	fmt.Printf("%s %T %v\n", text, err, err)
}

func main() {
	ratio := float32(0.1)
	show([]any{1e21, 1e20, 1e-6, 1e-7, ratio, float64(ratio), math.Copysign(0, -1), uint64(math.MaxUint64), nil, true})
	show(Record{base: base{1, 2, 3, 4}, Big: 1<<53 + 1, Ratio: &ratio, Label: `"a"`, Minus: math.Copysign(0, -1), Empty: []int{}, NotNil: []int{}})
	show(&Record{Extra: &Extra{5, 6, 7}, Origin: Cell{0, 1}, Number: "1e400"})
	show("<π>&\u2028\x00\b\x7f\xff\xe2\x80")
	show([]any{[]byte{1, 2, 250, 255}, [2]byte{1, 2}, []byte(nil), map[int]bool(nil), json.RawMessage(` [1, "< >"] `), json.RawMessage(nil)})
	show([]any{map[int]Cents{10: 1050, 9: 7}, map[Cell]int{{1, 2}: 3}, Level(1), []Level{2}, [1]Level{3}, &[1]Level{4}, (*Cents)(nil)})

	huge := new(big.Int).Lsh(big.NewInt(1), 100)
	type Amounts struct {
		Int   *big.Int
		Plain big.Int
		Rat   *big.Rat
		Float *big.Float
	}
	amounts := Amounts{huge, *huge, big.NewRat(1, 3), big.NewFloat(0.1)}
	show(amounts)
	show(&amounts)

	ring := &Node{}
	ring.Peers = []*Node{{Next: ring}}
	for _, value := range []any{math.NaN(), []float32{float32(math.Inf(-1))}, 1i, main, map[float64]int{}, json.Number("0x10"), Cents(-1), []Broken{{}}, ring, ring.Peers} {
		show(value)
	}

	text, _ := json.MarshalIndent(map[string]any{"a": []int{}, "b": []any{1.5, map[string]int{"[,": 1}}}, ">", "  ")
	fmt.Println(string(text))
	encoder := json.NewEncoder(os.Stdout)
	encoder.Encode("a<b")
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "\t")
	fmt.Println(encoder.Encode([]string{"a<b"}), encoder.Encode(math.Inf(1)))
	var buffer bytes.Buffer
	json.Compact(&buffer, []byte(` { "a b" : [ 1.0 ] } `))
	json.Indent(&buffer, []byte(" [ [ ] , 2e0 ] \n"), "", " ")
	json.HTMLEscape(&buffer, []byte(`"<&>"`))
	fmt.Println(buffer.String(), json.Indent(&buffer, []byte("[1,]"), "", ""))
	show(Explosive{})
}
