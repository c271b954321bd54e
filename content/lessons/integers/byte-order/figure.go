package main

import (
	"bufio"
	"encoding/binary"
	"errors"
	"fmt"
	"os"
	"strconv"
	"strings"
)

var orders = map[string]binary.ByteOrder{"big-endian": binary.BigEndian, "little-endian": binary.LittleEndian}

func write(order binary.ByteOrder, n uint64, width int) []byte {
	wire := make([]byte, width/8)
	switch width {
	case 16:
		order.PutUint16(wire, uint16(n))
	case 32:
		order.PutUint32(wire, uint32(n))
	default:
		order.PutUint64(wire, n)
	}
	return wire
}

func read(order binary.ByteOrder, wire []byte) uint64 {
	switch len(wire) {
	case 2:
		return uint64(order.Uint16(wire))
	case 4:
		return uint64(order.Uint32(wire))
	default:
		return order.Uint64(wire)
	}
}

func main() {
	var settings []string
	for lines := bufio.NewScanner(os.Stdin); lines.Scan(); {
		settings = append(settings, lines.Text())
	}
	width, _ := strconv.Atoi(settings[0])
	writer, reader := orders[settings[1]], orders[settings[2]]
	digits := strings.ReplaceAll(strings.Join(strings.Fields(settings[3]), ""), ",", "")
	sent, err := strconv.ParseUint(digits, 0, width)
	if errors.Is(err, strconv.ErrRange) {
		fmt.Fprintf(os.Stderr, "A uint%d holds at most %d.\n", width, uint64(1)<<width-1)
		return
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "Type a whole number from 0 up, such as 443 or 0x1f90.")
		return
	}

	stages := func(n uint64) [][]byte {
		wire := write(writer, n, width)
		return [][]byte{write(binary.BigEndian, n, width), wire, write(binary.BigEndian, read(reader, wire), width)}
	}
	fmt.Println("values", sent, read(reader, write(writer, sent, width)))
	for _, stage := range stages(sent) {
		fmt.Printf("bytes % x\n", stage)
	}
	// Sending bytes that hold their own positions shows where each one goes.
	for _, stage := range stages(uint64(0x0001020304050607) >> (64 - width)) {
		fmt.Println("ranks", strings.Trim(fmt.Sprint(stage), "[]"))
	}
}
