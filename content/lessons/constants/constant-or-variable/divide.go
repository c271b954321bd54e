package main

import "fmt"

func dollars(cents int64) float64 {
	return float64(cents) / 100
}

func main() {
	fmt.Println(dollars(912), dollars(912) == 9.12)

	fmt.Println(dollars(10) + dollars(20))
	fmt.Printf("%.2f\n", dollars(9007199254740993))
}
