package main

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"io"
	"math"
	"os"
)

type Celsius float32

type point struct{ X, Y int16 }

type Header struct {
	Magic [2]byte
	Ready bool
	_     [3]byte
	point
	Heat  Celsius
	Phase complex64
	Count uint64
}

// middleEndian swaps the halves of a 32-bit word, as the PDP-11 did.
type middleEndian struct{ binary.ByteOrder }

func (m middleEndian) PutUint32(b []byte, v uint32) { m.ByteOrder.PutUint32(b, v<<16|v>>16) }

func try(f func()) {
	defer func() { fmt.Println("recovered:", recover()) }()
	f()
}

func main() {
	fmt.Printf("%v %#v %T %v\n", binary.BigEndian, binary.NativeEndian, binary.LittleEndian, binary.NativeEndian.Uint16([]byte{1, 2}))
	var appender binary.AppendByteOrder = binary.BigEndian
	grown := appender.AppendUint64(appender.AppendUint16(nil, 0xabcd), math.Float64bits(0.1))
	fmt.Println(grown, cap(grown))

	var buffer bytes.Buffer
	header := Header{Magic: [2]byte{'G', 'o'}, Ready: true, point: point{-1, 2}, Heat: 36.6, Phase: 1 - 2i, Count: 1 << 63}
	fmt.Println(binary.Write(&buffer, binary.BigEndian, &header), buffer.Bytes())
	var back Header
	fmt.Println(binary.Read(&buffer, binary.BigEndian, &back), back == header)
	fmt.Println(binary.Read(&buffer, binary.BigEndian, &back) == io.EOF)
	fmt.Println(binary.Read(bytes.NewReader([]byte{1}), binary.BigEndian, &back))
	fmt.Println(binary.Append(nil, middleEndian{binary.LittleEndian}, []uint32{0x0a0b0c0d}))
	binary.Write(os.Stdout, nil, []byte("bytes need no order\n"))

	var nothing *int32
	for _, value := range []any{1, uint(1), "text", []int{}, int8(1), []Header{{}, {}}, [3]complex128{}, &[]int16{1}, nothing, nil, struct{}{}, &nothing} {
		fmt.Print(binary.Size(value), " ")
	}
	fmt.Println()
	number := 1
	for _, value := range []any{1, &number, "text", []string{}, struct{ N int }{}, (*Header)(nil), int32(1), Celsius(1)} {
		fmt.Println(binary.Write(io.Discard, binary.LittleEndian, value), "|", binary.Read(bytes.NewReader(make([]byte, 8)), binary.LittleEndian, value))
	}
	fmt.Println(binary.Read(bytes.NewReader(nil), binary.LittleEndian, int32(1)))
	fmt.Println(binary.Encode(make([]byte, 3), binary.BigEndian, float32(1)))
	floats := make([]float32, 2)
	fmt.Println(binary.Decode([]byte{0x3f, 0x80, 0, 0}, binary.BigEndian, floats))
	fmt.Println(binary.Decode([]byte{0x3f, 0x80, 0, 0, 0x7f, 0x80, 0, 1, 9}, binary.BigEndian, floats))
	fmt.Println(binary.Append(nil, binary.BigEndian, floats))
	fmt.Println(binary.Append(nil, binary.BigEndian, [1]float32{floats[1]}))

	for _, data := range [][]byte{{}, {0x80}, {0xac, 0x02}, append(bytes.Repeat([]byte{0xff}, 9), 2), bytes.Repeat([]byte{0xff}, 10), bytes.Repeat([]byte{0x81}, 11)} {
		value, n := binary.Uvarint(data)
		signed, err := binary.ReadVarint(bytes.NewReader(data))
		fmt.Println(value, n, signed, err)
	}

	try(func() { binary.BigEndian.Uint64([]byte("3.14")) })
	try(func() { binary.LittleEndian.PutUint16(nil, 1) })
	try(func() { binary.PutUvarint(make([]byte, 2), 1<<20) })
	try(func() { binary.Write(io.Discard, binary.BigEndian, nothing) })
	try(func() { binary.Decode(make([]byte, 4), binary.BigEndian, nothing) })
	try(func() { binary.Decode(make([]byte, 4), binary.BigEndian, &struct{ hidden uint32 }{}) })
}
