package main

import (
	"encoding/json"
	"fmt"
	"math"
	"math/big"
	"math/rand"
)

type account struct {
	Balance *big.Int
	Share   *big.Rat
	Rate    *big.Float
	Missing *big.Int
}

type counter struct{ big.Int }

func main() {
	a, b := big.NewInt(0), big.NewInt(1)
	for range 300 {
		a.Add(a, b)
		a, b = b, a
	}
	fmt.Println(a, a.BitLen(), a.Text(62), a.Bits())
	fmt.Printf("%#x|%O|%+d|% d|%-8d|%08d|%.5d|%q\n", a, b, a, big.NewInt(3), big.NewInt(-3), big.NewInt(-3), big.NewInt(3), big.NewInt(3))
	fmt.Println(new(big.Int).MulRange(1, 30), new(big.Int).Binomial(100, 50), new(big.Int).Binomial(20000, 9000).BitLen())
	fmt.Println(new(big.Int).MulRange(math.MinInt64, math.MinInt64+1), new(big.Int).Binomial(math.MaxInt64, 2))
	fmt.Println(new(big.Int).Exp(big.NewInt(-1), a, nil), new(big.Int).Rsh(big.NewInt(-5), math.MaxUint), new(big.Int).Lsh(new(big.Int), math.MaxUint))

	mersenne := new(big.Int).Lsh(big.NewInt(1), 521)
	mersenne.Sub(mersenne, big.NewInt(1))
	fmt.Println(mersenne.ProbablyPrime(20), new(big.Int).Sqrt(mersenne), new(big.Int).ModSqrt(big.NewInt(2), mersenne))
	source := rand.New(rand.NewSource(1))
	fmt.Println(new(big.Int).Rand(source, big.NewInt(1000)), new(big.Int).Rand(source, a))

	x, y := new(big.Int), new(big.Int)
	fmt.Println(new(big.Int).GCD(x, y, big.NewInt(240), big.NewInt(46)), x, y)
	fmt.Println(new(big.Int).GCD(x, y, big.NewInt(-4), big.NewInt(2)), x, y)
	_, ok := x.SetString("12.5", 10)
	fmt.Println(x, ok)

	var total counter
	total.SetInt64(-1 << 40)
	fmt.Printf("%v %v %+v %#v %T %d\n", &total, total, total.Int, *big.NewInt(7), total.Int, *big.NewRat(1, 2))

	third := big.NewRat(2, 6)
	third.Num().SetInt64(6)
	fmt.Println(third, third.IsInt(), new(big.Rat).Add(third, big.NewRat(1, 3)))
	denominator := third.Denom()
	third.SetFrac64(1, -7)
	fmt.Println(denominator, third.FloatString(0), third.FloatString(10), *third)
	var unset big.Rat
	unset.Denom().SetInt64(5)
	fmt.Println(&unset, unset, new(big.Rat).SetFloat64(0.1), new(big.Rat).SetFloat64(math.Inf(1)))
	fmt.Println(big.NewRat(1, 1250).FloatPrec())
	fmt.Println(new(big.Rat).SetString("1e999999999"))

	encoded, err := json.Marshal(account{a, third, big.NewFloat(0.1), nil})
	fmt.Println(string(encoded), err)
	var decoded account
	fmt.Println(json.Unmarshal(encoded, &decoded), decoded)

	count, err := fmt.Sscan("0x_ff 3/9 1e-3", x, third, decoded.Rate)
	fmt.Println(count, err, x, third, decoded.Rate)
}
