package main

import "fmt"

func hashCode(s string) int32 {
	var h int32
	for _, c := range s {
		h = 31*h + c
	}
	return h
}

func main() {
	shards := make([]int, 8)
	for _, user := range []string{"ana", "alice@example.com", "zoe@example.org", "customer-100234"} {
		shards[int(hashCode(user))%len(shards)]++ // cause
	}
	fmt.Println(shards)
}
