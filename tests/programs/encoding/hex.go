package main

import (
	"encoding/hex"
	"errors"
	"fmt"
	"os"
)

func main() {
	data := []byte("0.1 + 0.2 = 0.30000000000000004\n\x00\xff")
	fmt.Println(hex.EncodeToString(data), hex.EncodedLen(3), hex.DecodedLen(7))
	for _, length := range []int{0, 7, 8, 16, len(data)} {
		fmt.Print(hex.Dump(data[:length]))
	}
	for _, text := range []string{"", "3FB999999999999a", "abc", "0x10", "abg", "12\n", "é0"} {
		decoded, err := hex.DecodeString(text)
		var invalid hex.InvalidByteError
		fmt.Println(decoded, cap(decoded), err, err == hex.ErrLength, errors.As(err, &invalid), byte(invalid))
	}
	fmt.Printf("%s\n", hex.AppendEncode([]byte("0x"), []byte{1, 0xfe}))
	fmt.Println(hex.AppendDecode([]byte{9}, []byte("01fez0")))
	room := make([]byte, 3)
	fmt.Println(hex.Decode(room, []byte("cafe")))
	fmt.Println(hex.NewEncoder(os.Stdout).Write(room))
	hex.Encode(room, data)
}
