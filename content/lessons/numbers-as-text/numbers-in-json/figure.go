package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"math/big"
	"os"
	"strings"
)

func encoded(value any) string {
	data, _ := json.Marshal(value)
	return string(data)
}

func main() {
	lines := bufio.NewScanner(os.Stdin)
	lines.Scan()
	separators := strings.NewReplacer(" ", "", ",", "", "_", "", "−", "-")
	id, ok := new(big.Int).SetString(separators.Replace(strings.TrimSpace(lines.Text())), 10)
	if !ok || len(id.String()) > 20 {
		fmt.Fprintln(os.Stderr, "Type a whole number of up to 20 digits.")
		return
	}
	sent := id.String()
	fmt.Println("sent", sent, id.BitLen())

	var loose any
	json.Unmarshal([]byte(sent), &loose)
	fmt.Printf("any %.0f %s\n", loose, encoded(loose))

	var number any
	decoder := json.NewDecoder(strings.NewReader(sent))
	decoder.UseNumber()
	decoder.Decode(&number)
	fmt.Println("number", number, encoded(number))

	var typed int64
	if json.Unmarshal([]byte(sent), &typed) == nil {
		fmt.Println("int64", typed, encoded(typed))
	}
}
