package main

import (
	"encoding/json"
	"fmt"
	"strings"
)

func main() {
	body := `{"id": 693443841357266945}`
	decoder := json.NewDecoder(strings.NewReader(body))
	decoder.UseNumber()

	var order map[string]any
	if err := decoder.Decode(&order); err != nil {
		panic(err)
	}
	id := order["id"].(json.Number)
	fmt.Println(id.Int64())
}
