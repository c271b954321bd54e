package main

import (
	"fmt"
	"unicode/utf16"
)

// Must give the same shard as the Java service.
func hashCode(s string) int32 {
	var h int32
	for _, c := range utf16.Encode([]rune(s)) {
		h = 31*h + int32(c)
	}
	return h
}

func wrong(s string) int {
	h := 0
	for i := 0; i < len(s); i++ {
		h = 31*h + int(s[i])
	}
	return h
}

func main() {
	for _, key := range []string{"hello", "polygenelubricants", "user:1234567", "naïve 😀"} {
		h := hashCode(key)
		fmt.Printf("%-20q %12d %#x %d shard %d\n", key, h, uint32(h), wrong(key), h%16)
	}
}
