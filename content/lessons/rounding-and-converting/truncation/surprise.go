package main

import "fmt"

func main() {
	kg := 1.003
	fmt.Println(int(kg*1000), int(1.003*1000))
}
