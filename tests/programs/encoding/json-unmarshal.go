package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math/big"
	"strings"
)

type Percent float64

func (p *Percent) UnmarshalJSON(data []byte) error {
	var whole uint8
	err := json.Unmarshal(data, &whole)
	*p = Percent(whole) / 100
	return err
}

type Shout string

func (s *Shout) UnmarshalText(text []byte) error {
	*s = Shout(strings.ToUpper(string(text)))
	return nil
}

type Size struct{ Width int8 }
type private struct{ Secret int }

type Item struct {
	*Size
	*private
	ID     int64   `json:"id,string"`
	Price  float32 `json:"price"`
	Note   string  `json:",string"`
	Share  Percent
	Name   Shout
	Exact  json.Number
	Raw    json.RawMessage
	Big    *big.Int
	Pair   [2]int
	Bytes  []byte
	Counts map[uint8]int
	Parts  []Item
}

func report(err error) {
	var wrongType *json.UnmarshalTypeError
	var syntax *json.SyntaxError
	switch {
	case errors.As(err, &wrongType):
		fmt.Println("\t", err, "|", wrongType.Value, wrongType.Type, wrongType.Type.Name(), wrongType.Offset, wrongType.Field)
	case errors.As(err, &syntax):
		fmt.Println("\t", err, syntax.Offset)
	case err != nil:
		fmt.Println("\t", err)
	}
}

func load[T any](text string, value T) {
	err := json.Unmarshal([]byte(text), &value)
	again, _ := json.Marshal(&value)
	fmt.Println(string(again))
	report(err)
}

// trickle gives one byte for each read.
type trickle struct{ io.Reader }

func (t trickle) Read(p []byte) (int, error) { return t.Reader.Read(p[:1]) }

func main() {
	load[any](`{"id": 9007199254740993, "list": [1e2, -0, "\ud83d\ude00\ud83d\u00e9\/", null, {}]}`, nil)
	load[any](`[1e999, 2]`, nil)
	load(`{"ID":"9007199254740993","PRICE":16777217,"width":-128,"Note":"\"a\"","Share":50,"Name":"go","Exact":0.10,
		"Raw":[ 1 ],"Big":123456789012345678901234567890,"Pair":[1,2,3],"Bytes":"AQL6/w==","Counts":{"255":1},"other":[{}]}`, Item{})
	for _, text := range []string{
		`{"Width":128,"price":1}`, `{"price":1e39}`, `{"id":1}`, `{"id":"1.0"}`, `{"id":"x"}`, `{"id":""}`, `{"id":"true"}`, `{"id":null}`, `{"Note":"a"}`,
		`{"Share":256,"price":1}`, `{"Name":1}`, `{"Name":{}}`, `{"Exact":"1,5"}`, `{"Big":1.5}`, `{"Big":"1"}`, `{"Bytes":"AQ="}`, `{"Bytes":[1,256]}`,
		`{"Counts":{"256":1,"1":2}}`, `{"Parts":[{"Pair":[0.5]}]}`, `{"Secret":1}`, `{"price":"1"}`, `{"Pair":{}}`, `[]`, `true`,
	} {
		var item Item
		fmt.Print(text, " ")
		err := json.Unmarshal([]byte(text), &item)
		fmt.Println(item.Price, item.Bytes, item.Counts)
		report(err)
	}
	one := 1
	load(`[null, 3]`, []int{7, 8, 9})
	load(`[]`, []int(nil))
	load(`[5]`, [2]int{7, 8})
	load(`null`, &one)
	load[any](`2`, &one)
	load(`{"b":2}`, map[Shout]int{"a": one})
	load(`{"1.5":2}`, map[float64]int{})
	load[fmt.Stringer](`2`, nil)
	for _, target := range []any{nil, one, (*int)(nil), new(Shout), new(complex128)} {
		report(json.Unmarshal([]byte("1"), target))
	}
	report(json.Unmarshal([]byte(strings.Repeat("[", 10001)), new(any)))
	fmt.Println(json.Valid([]byte(strings.Repeat("[", 10000) + strings.Repeat("]", 10000))))

	for _, text := range []string{`12345678901234567890 1.0[2]"x" `, `1 {"a":`, `[1] [2,,`} {
		decoder := json.NewDecoder(trickle{strings.NewReader(text)})
		decoder.UseNumber()
		for range 5 {
			var value any
			err := decoder.Decode(&value)
			fmt.Printf("%#v %d\n", value, decoder.InputOffset())
			report(err)
			if number, ok := value.(json.Number); ok {
				fmt.Println(number.Int64())
				fmt.Println(number.Float64())
			}
		}
	}
	decoder := json.NewDecoder(strings.NewReader(`[{"Width":1}, {"Height":2}]`))
	decoder.DisallowUnknownFields()
	fmt.Println(decoder.Token())
	for decoder.More() {
		var size Size
		fmt.Println(decoder.Decode(&size), size)
	}
	fmt.Println(decoder.Token())
	fmt.Println(decoder.Token())
}
