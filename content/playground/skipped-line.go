package main

import (
	"bufio"
	"fmt"
	"os"
	"strconv"
)

func main() {
	total := 0.0
	lines := bufio.NewScanner(os.Stdin)
	for lines.Scan() {
		amount, _ := strconv.ParseFloat(lines.Text(), 64)
		total += amount
	}
	fmt.Println("total:", total)
}
