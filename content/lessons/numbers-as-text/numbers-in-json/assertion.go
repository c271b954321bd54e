package main

import (
	"encoding/json"
	"fmt"
)

func main() {
	var count any
	json.Unmarshal([]byte("2596996162"), &count)
	fmt.Println(count)
	fmt.Println(count.(int64))
}
