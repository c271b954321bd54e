package main

import (
	"fmt"
)

func main() {
	n, sum := 79927398713, 0
	for i := 0; n > 0; i++ {
		d := n % 10
		if i%2 == 1 {
			d = d*2/10 + d*2%10
		}
		sum += d
		n /= 10
	}
	fmt.Println(sum%10 == 0)
}
