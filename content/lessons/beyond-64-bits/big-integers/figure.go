package main

import (
	"bufio"
	"fmt"
	"math/big"
	"os"
	"strconv"
	"strings"
)

const mostBits = 1024

func main() {
	input := bufio.NewScanner(os.Stdin)
	input.Scan()
	text := strings.ReplaceAll(strings.TrimSpace(input.Text()), "−", "-")
	input.Scan()
	size, _ := strconv.Atoi(input.Text())

	n, ok := new(big.Int).SetString(text, 0)
	if !ok {
		fmt.Fprintln(os.Stderr, "Type a whole number in decimal, or in hex after 0x.")
		return
	}
	if n.BitLen() > mostBits {
		fmt.Fprintln(os.Stderr, "A big.Int can hold that, but there is room here for only 1,024 bits.")
		return
	}
	sign := "+"
	if n.Sign() < 0 {
		sign = "−"
	}
	fmt.Printf("number\t%d\t%x\t%s\t%d\n", n, n, sign, n.BitLen())

	// Bits would give only the words of the machine that runs this.
	for index := (n.BitLen()+size-1)/size - 1; index >= 0; index-- {
		word := new(big.Int).Abs(n)
		word.Rsh(word, uint(index*size))
		word.Mod(word, new(big.Int).Lsh(big.NewInt(1), uint(size)))
		hex := word.Text(16)
		fmt.Printf("word\t%d\t%d\t%d\t%s\t%d\t%d\n", index, index*size, size/4-len(hex), hex, word, word.BitLen())
	}

	fmt.Printf("next\t+ 1\t%d\n", new(big.Int).Add(n, big.NewInt(1)))
	fmt.Printf("next\t− 1\t%d\n", new(big.Int).Sub(n, big.NewInt(1)))
	fmt.Printf("next\t× 16\t%d\n", new(big.Int).Mul(n, big.NewInt(16)))
}
