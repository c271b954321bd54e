package main

import (
	"encoding/json"
	"fmt"
	"math/big"
	"os"
	"strconv"
)

type Price float64

func (p Price) MarshalJSON() ([]byte, error) {
	return strconv.AppendFloat(nil, float64(p), 'f', 2, 64), nil
}

func (p *Price) UnmarshalJSON(b []byte) error {
	s := string(b)
	if u, err := strconv.Unquote(s); err == nil {
		s = u
	}
	f, err := strconv.ParseFloat(s, 32)
	*p = Price(f)
	return err
}

func main() {
	var quote struct {
		Bid, Ask Price
		Wei      *big.Int
		Levels   map[int]Price `json:",omitempty"`
	}
	err := json.Unmarshal([]byte(`{"bid":"2.675","ask":131072.32,"wei":1000000000000000000001,"levels":{"10":1,"9":2.5}}`), &quote)
	fmt.Printf("%+v %v\n", quote, err)
	enc := json.NewEncoder(os.Stdout)
	enc.SetIndent("", "\t")
	enc.Encode(&quote)
}
