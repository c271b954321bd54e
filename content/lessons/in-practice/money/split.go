package main

import "fmt"

func main() {
	total, people := 10000, 3
	share, spare := total/people, total%people
	for person := range people {
		if person < spare {
			fmt.Println(share + 1)
		} else {
			fmt.Println(share)
		}
	}
}
