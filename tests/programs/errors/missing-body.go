package main

func square(x int) int

func main() {
	println(square(2))
}
