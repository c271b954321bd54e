package main

import (
	"encoding/json"
	"fmt"
)

func main() {
	var fields map[string]any
	json.Unmarshal([]byte(`{"id": 1234567890123456789}`), &fields) // cause
	fmt.Println(int64(fields["id"].(float64)))
}
