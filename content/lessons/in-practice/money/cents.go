package main

import "fmt"

type Cents int64

// percent rounds half a cent away from zero.
func percent(amount Cents, rate int64) Cents {
	hundredths := amount * Cents(rate)
	if hundredths < 0 {
		return (hundredths - 50) / 100
	}
	return (hundredths + 50) / 100
}

func (c Cents) String() string {
	sign, size := "", uint64(c)
	if c < 0 {
		sign, size = "-", -size
	}
	return fmt.Sprintf("%s%d.%02d", sign, size/100, size%100)
}

func main() {
	fmt.Println(percent(290, 5), percent(-290, 5))
	fmt.Println(Cents(9007199254740993))
	fmt.Println(percent(2e18, 5)) // too large
}
