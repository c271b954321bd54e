package main

import (
	"encoding/json"
	"fmt"
)

func main() {
	data := []byte(`{"id": 693443841357266945}`)
	var order map[string]any
	json.Unmarshal(data, &order)

	again, _ := json.Marshal(order)
	fmt.Println(string(again))
}
