package main

import (
	"fmt"
	"math"
	"sort"
	"time"
)

type byDuration []time.Duration

func (d byDuration) Len() int           { return len(d) }
func (d byDuration) Less(i, j int) bool { return d[i] < d[j] }
func (d byDuration) Swap(i, j int)      { d[i], d[j] = d[j], d[i] }

func main() {
	var lat []time.Duration
	for i := 1; i <= 20; i++ {
		lat = append(lat, time.Duration(i*i*7919%1000)*time.Millisecond/3)
	}
	sort.Sort(byDuration(lat))
	for _, p := range []float64{50, 90, 95, 99.9} {
		idx := int(math.Ceil(p / 100 * float64(len(lat))))
		fmt.Printf("p%v\t= %v (%.3fs)\n", p, lat[idx].Round(10*time.Microsecond), lat[idx].Seconds())
	}
}
