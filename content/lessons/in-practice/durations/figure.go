package main

import (
	"fmt"
	"math/big"
	"time"
)

func main() {
	var first, limit string
	var chosen int
	fmt.Scan(&first, &limit, &chosen)
	base, _ := time.ParseDuration(first)

	doubled, held := base, base
	for attempt := range 65 {
		wait := doubled
		switch limit {
		case "after":
			wait = min(doubled, time.Minute)
		case "during":
			wait = held
		}
		fmt.Println("wait", attempt, wait.Seconds())
		if attempt == chosen {
			stored := doubled
			if limit == "during" {
				stored = held
			}
			exact := new(big.Int).Lsh(big.NewInt(int64(base)), uint(attempt))
			fmt.Printf("chosen %064b %v %v %t\n", uint64(stored), stored, wait, limit == "during" || exact.IsInt64())
		}
		doubled, held = doubled*2, min(held*2, time.Minute)
	}
}
