package main

import (
	"fmt"
	"math/bits"
	"strconv"
	"strings"
)

type Perm uint8

const (
	Read Perm = 1 << iota
	Write
	Exec
	Admin = Perm(1) << 7
)

func (p Perm) String() string {
	var sb strings.Builder
	for rest := p; rest != 0; rest &= rest - 1 {
		if sb.Len() > 0 {
			sb.WriteByte('|')
		}
		sb.WriteString([...]string{0: "read", "write", "exec", 7: "admin"}[bits.TrailingZeros8(uint8(rest))])
	}
	return sb.String()
}

func zigzag(n int32) uint32 { return uint32(n<<1 ^ n>>31) }

func main() {
	p := Read | Exec | Admin
	fmt.Printf("%v %d %08b %x %q\n", p, p, p, p, p&^Exec)
	fmt.Println(p<<1, int8(p)>>1, bits.RotateLeft8(uint8(p), -1) == 0xc2)
	fmt.Printf("%b %s %b\n", -5, strconv.FormatInt(-5, 2), uint8(256-5))
	fmt.Println(zigzag(-1), zigzag(1<<31-1), zigzag(-1<<31), 2^10, 1<<2+1)
	var mode = 0644
	fmt.Printf("%d %o %#o %O %[1]c %[1]U\n", mode, mode, mode, mode)
}
