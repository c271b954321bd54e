// Strings, maps and strconv.
package main

import (
	"fmt"
	"strconv"
)

func main() {
	counts := map[int]int{}
	length := 0
	for n := 1; n <= 100_000; n++ {
		sum := 0
		for _, digit := range strconv.Itoa(n * n) {
			sum += int(digit - '0')
		}
		counts[sum]++
		back, _ := strconv.Atoi(fmt.Sprintf("%06d", n))
		length += len(strconv.FormatFloat(1/float64(back), 'g', -1, 64)) + len(fmt.Sprint(float32(n)/7))
	}
	fmt.Println(counts[40], length)
}
