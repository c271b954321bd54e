package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"time"
)

func main() {
	fmt.Printf("%v %d %T %v %v\n", 90*time.Minute, time.Millisecond, time.Hour, time.Duration(math.MinInt64), time.Duration(1500))
	fmt.Println(time.March, time.Saturday, time.Month(13), time.Weekday(-1), time.Time{}, time.Time{}.IsZero())

	t := time.Date(2024, time.January, 31, 13, 4, 5, 120000000, time.UTC)
	india := time.FixedZone("IST", 5*3600+1800)
	fmt.Println(t.AddDate(0, 1, 0), t.In(india), t.In(india).Equal(t), t.In(india) == t, t.In(india).UTC() == t)
	fmt.Printf("%#v %#v %#v\n", t, t.In(india), time.UnixMilli(-1))
	fmt.Println(t.Location(), time.Local, india, time.Unix(1<<31, 0).UTC(), time.Unix(math.MaxInt64, 0).UTC().Before(t))
	fmt.Println(t.Sub(time.Time{}), time.Time{}.Sub(t), time.Time{}.UnixNano(), t.AddDate(300, 0, 0).UnixNano())
	fmt.Println(t.Round(time.Hour), t.In(india).Truncate(24*time.Hour), t.Format("2006 _2006 __2 002 Janet Month 3pm ,00 .9 .05"))

	for _, pair := range [][2]string{
		{time.RFC3339, "2024-02-30T00:00:00Z"}, {time.RFC3339, "2024-02-29T23:59:59.9999999999+05:30"},
		{time.RFC3339, "2024-01-01T00:00:00+25:00"}, {time.DateOnly, "2024-1-2"}, {time.DateOnly, "2024-01-02 é"},
		{time.Kitchen, "12:30AM"}, {time.RFC822, "02 jan 69 10:00 GMT+3"}, {time.UnixDate, "Mon Jan  2 15:04:05 CEST 2006"},
		{"2006 002", "2023 366"}, {"2006 002 Jan", "2024 060 Mar"}, {time.StampMilli, "Jan 2 01:02:03.45"},
	} {
		parsed, err := time.Parse(pair[0], pair[1])
		var detail *time.ParseError
		if errors.As(err, &detail) {
			fmt.Printf("%v %q %q\n", err, detail.LayoutElem, detail.ValueElem)
		} else {
			fmt.Println(parsed, parsed.Unix())
		}
	}
	fmt.Println(time.ParseInLocation(time.DateTime, "2024-06-01 12:00:00", india))

	type Event struct {
		At    time.Time
		Until time.Time `json:",omitzero"`
		Lasts time.Duration
	}
	text, err := json.Marshal(Event{At: t.In(india), Lasts: time.Second})
	var event Event
	fmt.Println(string(text), err, json.Unmarshal(text, &event), event)
	_, err = json.Marshal(t.AddDate(9000, 0, 0))
	fmt.Println(err, json.Unmarshal([]byte(`{"At":1700000000}`), &event))

	start := time.Now()
	time.Sleep(2 * time.Millisecond)
	fmt.Println(time.Since(start) >= 2*time.Millisecond, time.Until(start) < 0, start == start.Round(0), start.Equal(start.Round(0)))
	time.Date(1, 1, 1, 0, 0, 0, 0, nil)
}
