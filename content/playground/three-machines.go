package main

import "fmt"

func main() {
	days := 30
	fmt.Println("days:", days)
	fmt.Println("ms:", days*24*60*60*1000)

	reading := 1e19
	fmt.Println("int64:", int64(reading))
}
