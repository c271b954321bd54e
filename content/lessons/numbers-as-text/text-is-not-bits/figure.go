package main

import (
	"bufio"
	"encoding/binary"
	"fmt"
	"math"
	"os"
	"strconv"
	"strings"
)

func main() {
	lines := bufio.NewScanner(os.Stdin)
	next := func() string {
		lines.Scan()
		return strings.TrimSpace(lines.Text())
	}
	text, storedAs, endian := strings.ReplaceAll(next(), "−", "-"), next(), next()
	x, err := strconv.ParseFloat(text, 64)
	if err != nil || len(text) > 24 {
		fmt.Fprintln(os.Stderr, "Type a number of up to 24 characters, such as 1575455669.4.")
		return
	}
	var order binary.ByteOrder = binary.LittleEndian
	if endian == "big" {
		order = binary.BigEndian
	}
	data := []byte(text)
	if storedAs == "bits" {
		data = make([]byte, 8)
		order.PutUint64(data, math.Float64bits(x))
	}

	for _, b := range data {
		character := ""
		if b > ' ' && b <= '~' {
			character = string(rune(b))
		}
		fmt.Printf("byte\t%02x\t%s\n", b, character)
	}
	if parsed, err := strconv.ParseFloat(string(data), 64); err == nil {
		fmt.Println("parsed", parsed)
	}
	if len(data) >= 8 {
		pattern := order.Uint64(data)
		fmt.Printf("float %v %064b %02x\n", math.Float64frombits(pattern), pattern, pattern>>56)
	}
}
