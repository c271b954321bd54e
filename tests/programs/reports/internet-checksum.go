package main

import (
	"bytes"
	"encoding/binary"
	"encoding/hex"
	"fmt"
	"log"
)

type header struct {
	VersionIHL, TOS     uint8
	Length, ID, Flags   uint16
	TTL, Protocol       uint8
	Checksum            uint16
	Source, Destination [4]byte
}

func checksum(b []byte) uint16 {
	var sum uint32
	for ; len(b) >= 2; b = b[2:] {
		sum += uint32(b[0]<<8) | uint32(b[1])
	}
	for sum > 0xffff {
		sum = sum>>16 + sum&0xffff
	}
	return ^uint16(sum)
}

func main() {
	raw, err := hex.DecodeString("45000073000040004011b861c0a80001c0a800c7")
	if err != nil {
		log.Fatal(err)
	}
	var h header
	if err := binary.Read(bytes.NewReader(raw), binary.BigEndian, &h); err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%+v\n%#v\n", h, h)
	fmt.Printf("got %#04x, want 0\n", checksum(raw))
	fmt.Print(hex.Dump(raw))
	fmt.Printf("% x %08b\n", raw[:4], raw[12:16])
}
