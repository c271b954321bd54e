package main

import (
	"fmt"
	"math"
	"os"
	"strconv"
)

func pair() (int, float64) { return 1.5, 2 }
func none()                { return 1 }
func one() int             { return }
func two() (int, error)    { return 1 }

func hidden() (total int) {
	if total := 2; total > 1 {
		return
	}
	return 1, 2
}

func main() {
	i, f := 1, 2.0
	fmt.Println(math.Sqrt(i), math.Inf(), math.Inf(1.5), math.Round(f, 2), math.Pi(), math.PI, math.pi)
	number := strconv.Atoi("5")
	wide, _ := strconv.ParseInt("5", 10)
	i = wide
	fmt.Println(strconv.Atoi("5")+1, pair(), none(), number)
	fmt.Println(strings.ToUpper("a"), float(i), int64, len, fmt, _)
	fmt.Println([]int{1}...)
	fmt.Printf(i)
	fmt.println("a")
	math.Abs([]float64{1}...)
	defer len("a")
	defer int(f)
	i + 1
	fmt.Println
	i := 2
	x, y := 1
	var z = nil
	len := 3
	fmt.Println(len("a"), x, y, z)
}
