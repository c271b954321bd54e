package main

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
)

func number(text string) (float64, error) {
	text = strings.TrimSpace(text)
	x, err := strconv.ParseFloat(text, 64)
	if err != nil {
		return 0, err
	}
	if math.IsNaN(x) || math.IsInf(x, 0) {
		return 0, errors.New("not finite")
	}
	return x, nil
}

func main() {
	fmt.Println(number(" -44.4\r\n"))
	fmt.Println(number("nan"))
	fmt.Println(number("1,5"))
	fmt.Println(number("1e-400"))
}
