package main

import (
	"encoding/json"
	"fmt"
)

type Order struct {
	ID int64 `json:"id,string"`
}

func main() {
	data, _ := json.Marshal(Order{693443841357266945})
	fmt.Println(string(data))

	var order Order
	err := json.Unmarshal(data, &order)
	fmt.Println(order.ID, err)

	err = json.Unmarshal([]byte(`{"id": 7}`), &order)
	fmt.Println(err)
}
