package main

import (
	"fmt"
)

type wallet struct{ balance float64 }

func (w *wallet) pay(amount float64) bool {
	if w.balance < amount { // cause
		return false
	}
	w.balance -= amount
	return true
}

func main() {
	w := &wallet{0.3}
	for i := 1; i <= 3; i++ {
		fmt.Println("payment", i, w.pay(0.1))
	}
}
