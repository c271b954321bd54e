package main

import (
	"encoding/json"
	"fmt"
)

type Order struct {
	ID int64 `json:"id"`
}

func show(body string) {
	var order Order
	err := json.Unmarshal([]byte(body), &order)
	fmt.Println(order.ID, err)
}

func main() {
	show(`{"id": 693443841357266945}`)
	show(`{"id": 693443841357267000}`)
	show(`{"id": 7.0}`)
}
