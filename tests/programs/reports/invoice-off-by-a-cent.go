package main

import (
	"fmt"
	"math"
)

type LineItem struct {
	SKU      string
	Qty      int
	Price    float64
	Discount float64
}

type Cents int64

func (c Cents) String() string {
	sign := ""
	if c < 0 {
		sign, c = "-", -c
	}
	return fmt.Sprintf("%s$%d.%02d", sign, c/100, c%100)
}

func (li LineItem) Total() float64 {
	return float64(li.Qty) * li.Price * (1 - li.Discount)
}

func main() {
	items := []LineItem{{"A-1", 3, 19.99, 0}, {"B-22", 1, 1.005, 0}, {"C-3", 7, 4.35, 0.15}, {"REFUND", -1, 8.2, 0}}
	var total float64
	var cents Cents
	for _, it := range items {
		total += it.Total()
		cents += Cents(it.Total() * 100)
		fmt.Printf("%-8s %3d x %7.2f = %9v (%v)\n", it.SKU, it.Qty, it.Price, Cents(math.Round(it.Total()*100)), it.Total())
	}
	fmt.Println("float:", total, "cents:", cents)
	fmt.Printf("%+v %#v %d\n", items[2], cents, cents)
}
