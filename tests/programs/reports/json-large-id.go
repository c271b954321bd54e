package main

import (
	"encoding/json"
	"fmt"
	"math"
	"strings"
)

type Order struct {
	ID     int64       `json:"id,string"`
	Amount json.Number `json:"amount"`
	Rate   float32     `json:"rate,omitempty"`
	Count  *uint8      `json:"count"`
}

func main() {
	const body = `{"id": 1234567890123456789, "amount": 10.50, "tags": [1e6, 21e20, 0.0000001]}`
	var m map[string]interface{}
	json.Unmarshal([]byte(body), &m)
	fmt.Println(m, int64(m["id"].(float64)))
	out, _ := json.MarshalIndent(m, "", "  ")
	fmt.Println(string(out))

	dec := json.NewDecoder(strings.NewReader(body))
	dec.UseNumber()
	dec.Decode(&m)
	fmt.Println(m["id"].(json.Number).Int64())

	var o Order
	fmt.Println(json.Unmarshal([]byte(`{"id":"42","amount":1.10,"rate":0.1,"count":256}`), &o))
	out, _ = json.Marshal(o)
	fmt.Printf("%s\n", out)
	_, err := json.Marshal(Order{Rate: float32(math.Inf(1))})
	fmt.Println(err)
	fmt.Println(m["amount"].(int))
}
