package main

import (
	"fmt"
	"math"
	"time"
)

func main() {
	const ms = 1700000000123
	fmt.Println(time.Unix(ms, 0).UTC())
	t := time.UnixMilli(ms).UTC()
	fmt.Println(t.Format(time.RFC3339Nano), t.Weekday(), t.YearDay())

	f := float64(t.UnixNano()) / 1e9
	sec, frac := math.Modf(f)
	back := time.Unix(int64(sec), int64(frac*1e9)).UTC()
	fmt.Printf("%f %v off by %v\n", f, back, back.Sub(t))

	born, err := time.Parse("2006-01-02", "1600-02-29")
	fmt.Println(err, t.Sub(born), t.Sub(born).Hours()/24/365.25, born.UnixNano())
	fmt.Println(int32(time.Date(2038, time.January, 19, 3, 14, 8, 0, time.UTC).Unix()))
	d, _ := time.ParseDuration("1.15h")
	fmt.Printf("%02d:%02d:%02d %v\n", int(d.Hours()), int(d.Minutes())%60, d/time.Second%60, t.Add(d).Truncate(time.Hour).Format(time.Kitchen))
}
