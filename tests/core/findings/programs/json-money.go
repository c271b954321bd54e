package main

import (
	"encoding/json"
	"fmt"
)

func main() {
	var order struct{ Total float64 }
	json.Unmarshal([]byte(`{"Total": 8.2}`), &order)
	cents := int64(order.Total * 100) // cause
	fmt.Println(cents)
}
