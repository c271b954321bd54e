package main

import (
	"bufio"
	"fmt"
	"math/big"
	"os"
	"strconv"
	"strings"
)

const (
	placesShown = 60
	// More than eight steps can get right.
	placesCompared  = 1400
	longestFraction = 23
)

var scale = new(big.Int).Exp(big.NewInt(10), big.NewInt(placesCompared), nil)

func scaled(r *big.Rat, by *big.Int) *big.Int {
	n := new(big.Int).Mul(r.Num(), by)
	return n.Quo(n, r.Denom())
}

func decimal(n *big.Int) string {
	digits := fmt.Sprintf("%0*d", placesCompared+1, n)
	point := len(digits) - placesCompared
	return digits[:point] + "." + digits[point:]
}

func parse(text string) (*big.Rat, bool) {
	if len(text) > 9 || strings.TrimLeft(text, "0123456789./") != "" {
		return nil, false
	}
	x, ok := new(big.Rat).SetString(text)
	return x, ok && x.Cmp(big.NewRat(1, 100)) >= 0 && x.Cmp(big.NewRat(100, 1)) <= 0 && x.Denom().Cmp(big.NewInt(1e4)) <= 0
}

func main() {
	input := bufio.NewScanner(os.Stdin)
	input.Scan()
	x, ok := parse(strings.ReplaceAll(input.Text(), " ", ""))
	if !ok {
		fmt.Fprintln(os.Stderr, "Type a short fraction or decimal from 0.01 to 100, such as 2/7 or 1.5.")
		return
	}
	input.Scan()
	steps, _ := strconv.Atoi(input.Text())

	square := scaled(x, new(big.Int).Mul(scale, scale))
	root := decimal(square.Sqrt(square))
	point := strings.Index(root, ".") + 1
	shown := point + placesShown
	fmt.Printf("root\t%s…\n", root[:shown])

	guess := big.NewRat(1, 1)
	for range steps + 1 {
		digits := decimal(scaled(guess, scale))
		same := 0
		for same < min(len(digits), len(root)) && digits[same] == root[same] {
			same++
		}
		length := len(guess.Denom().String())
		fraction := guess.String()
		if len(fraction) > longestFraction {
			fraction = fmt.Sprintf("%d digits over %d", len(guess.Num().String()), length)
		}
		isExact := new(big.Rat).Mul(guess, guess).Cmp(x) == 0
		split := min(same, shown)
		fmt.Printf("guess\t%s\t%s\t%s…\t%d\t%d\t%v\n", fraction, digits[:split], digits[split:shown], max(same-point, 0), length, isExact)

		guess.Add(guess, new(big.Rat).Quo(x, guess))
		guess.Quo(guess, big.NewRat(2, 1))
	}
}
