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
	for _, user := range []string{"alice@example.com", "zoe@example.org"} {
		fmt.Println(hashCode(user)&0x7fffffff%8, uint32(hashCode(user))%8)
	}
}
