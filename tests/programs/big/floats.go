package main

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"strconv"
	"unsafe"
)

func main() {
	for mode := big.ToNearestEven; mode <= big.ToPositiveInf; mode++ {
		fmt.Printf("%-14s", mode)
		for _, value := range []float64{2.6, 2.5, 2.1, -2.1, -2.5, -2.6} {
			x := new(big.Float).SetPrec(2).SetMode(mode).SetFloat64(value)
			fmt.Printf(" %3g %s", x, x.Acc())
		}
		fmt.Println()
	}
	fmt.Println(big.RoundingMode(6), big.Accuracy(-2), big.MaxBase, big.MaxExp, big.MinExp, uint32(big.MaxPrec))
	fmt.Printf("%T %d %d %d\n", big.MaxBase, unsafe.Sizeof(big.Int{}), unsafe.Sizeof(big.Rat{}), unsafe.Sizeof(big.Float{}))

	tenth, _ := new(big.Float).SetString("0.1")
	fmt.Printf("%d %v %.30f %x %b %s %s\n", tenth.Prec(), tenth, tenth, tenth, tenth, tenth.Text('p', 0), tenth)
	fmt.Printf("%v %+v %#v\n", *tenth, *big.NewFloat(-1.5), big.Float{})
	root := new(big.Float).SetPrec(200).Sqrt(big.NewFloat(2))
	fmt.Println(root, root.String(), root.Acc(), root.MinPrec())
	fmt.Println(big.NewFloat(1.5).Uint64())
	fmt.Println(big.NewFloat(1e30).Int(nil))
	fmt.Println(new(big.Float).Neg(new(big.Float)), big.NewFloat(math.Inf(1)))

	huge, _ := new(big.Float).SetString("1e600000000")
	fmt.Println(huge.MantExp(nil), new(big.Float).Mul(huge, huge), new(big.Float).Add(huge, huge).Text('x', 4))
	fmt.Println(new(big.Float).SetString("1e999999999"))
	widest := new(big.Float).SetPrec(big.MaxPrec).SetInt64(3)
	fmt.Println(widest.Mul(widest, widest).Add(widest, big.NewFloat(0.25)).String())
	widest.SetString("1e40")
	fmt.Println(widest.Text('f', 0))

	_, _, err := big.ParseFloat("1e99999999999999999999", 10, 53, big.ToZero)
	fmt.Println(err, errors.Is(err, strconv.ErrRange))
	fmt.Println(tenth.UnmarshalText([]byte("1.5.")))
	for _, bytes := range []string{"", "\x01", "\x02\x00\x00\x00\x00\x00", "\x01\x0a\x00\x00\x00\x05", "\x01\x0a\x00\x00\x00\x05\x00\x00\x00\x01\x01"} {
		buffer := []byte(bytes)
		fmt.Println(new(big.Float).GobDecode(buffer), new(big.Rat).GobDecode(buffer), new(big.Int).GobDecode(buffer))
	}

	defer func() {
		nan, isNaN := recover().(big.ErrNaN)
		fmt.Printf("%v %#v %v\n", isNaN, nan, tenth)
		new(big.Float).Sqrt(big.NewFloat(-1))
	}()
	tenth.Quo(new(big.Float), new(big.Float))
}
