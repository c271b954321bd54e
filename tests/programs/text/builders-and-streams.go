package main

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"math"
	"os"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

func try(f func()) {
	defer func() { fmt.Println(recover()) }()
	f()
}

func main() {
	var builder strings.Builder
	for i := range 12 {
		fmt.Fprintf(&builder, "%b,", i)
	}
	builder.WriteByte('!')
	builder.WriteRune('π')
	fmt.Println(builder.String(), builder.Len(), builder.Cap())
	builder.Grow(100)
	fmt.Println(builder.Cap())
	copied := builder
	try(func() { copied.WriteString("x") })
	try(func() { _ = strings.Repeat("ab", -1) })
	try(func() { _ = strings.Repeat("ab", math.MaxInt) })
	try(func() { _ = bytes.Repeat([]byte("ab"), math.MaxInt) })
	try(func() { strings.NewReplacer("a") })
	try(func() { utf8.EncodeRune(make([]byte, 2), '世') })

	var buffer bytes.Buffer
	for _, size := range []int{10, 60, 5, 300} {
		buffer.Write(bytes.Repeat([]byte{'x'}, size))
		fmt.Println(len(buffer.Next(size-3)), buffer.Len(), buffer.Cap(), buffer.Available())
	}
	buffer.Truncate(2)
	fmt.Println(buffer.ReadFrom(strings.NewReader("yz\n")))
	fmt.Printf("%v %q %v\n", &buffer, buffer.Bytes(), (*bytes.Buffer)(nil))
	fmt.Println(buffer.WriteTo(os.Stdout))
	try(func() { buffer.Truncate(1) })

	data := []byte(" a,b ")
	parts := bytes.Split(bytes.TrimSpace(data), []byte(","))
	parts[1][0] = 'B'
	fmt.Printf("%q %d %v %v\n", data, cap(parts[0]), bytes.TrimSpace([]byte(" ")) == nil, bytes.Runes([]byte("aπ")))

	reader := strings.NewReader("12 0x1f")
	var a, b int
	fmt.Fscan(reader, &a, &b)
	fmt.Println(a, b, reader.Len(), reader.Size())
	fmt.Println(reader.Seek(-2, io.SeekEnd))
	fmt.Println(reader.Seek(-9, io.SeekCurrent))
	fmt.Println(reader.ReadAt(make([]byte, 4), 5))

	for _, r := range "aÉǆß٣½_ \u00a0\x00世ᾳ" {
		fmt.Println(unicode.IsLetter(r), unicode.IsDigit(r), unicode.IsNumber(r), unicode.IsSpace(r), unicode.IsPunct(r),
			unicode.IsControl(r), unicode.In(r, unicode.Latin, unicode.Han), unicode.Is(unicode.ASCII_Hex_Digit, r),
			unicode.ToUpper(r), unicode.ToLower(r), unicode.To(unicode.TitleCase, r), utf8.AppendRune(nil, r))
	}

	input := bufio.NewReader(os.Stdin)
	output := bufio.NewWriterSize(os.Stdout, 16)
	var count int
	fmt.Fscanln(input, &count)
	title, err := input.ReadString('\n')
	fmt.Fprintf(output, "%d %q %v\n", count, title, err)
	scanner := bufio.NewScanner(input)
	scanner.Split(bufio.ScanWords)
	sum := 0.0
	for scanner.Scan() {
		value, _ := strconv.ParseFloat(scanner.Text(), 64)
		sum += value
		fmt.Fprintln(output, sum)
	}
	// Without a Flush, the end of the output is lost.
	output.WriteString("done")
}
