package main

import (
	"cmp"
	"fmt"
	"iter"
	"maps"
	"math"
	"slices"
	"sort"
	"strings"
)

type point struct{ x, y int }
type celsius []float32

type byLength []string

func (s byLength) Len() int           { return len(s) }
func (s byLength) Less(i, j int) bool { return len(s[i]) < len(s[j]) }
func (s byLength) Swap(i, j int)      { s[i], s[j] = s[j], s[i] }

func squares(n int) iter.Seq[int] {
	return func(yield func(int) bool) {
		for i := 0; i < n && yield(i*i); i++ {
		}
	}
}

func try(f func()) {
	defer func() { fmt.Println(recover()) }()
	f()
}

func show[E any](s []E) { fmt.Println(s, len(s), cap(s), s == nil) }

func main() {
	nan, negativeZero := math.NaN(), math.Copysign(0, -1)
	floats := []float64{3, nan, 0, negativeZero, math.Inf(-1), 1, nan}
	fmt.Println(slices.Min(floats), slices.Max(floats[2:6]), slices.Min(floats[2:4]), slices.Max(celsius{0.1, 0.3}))
	fmt.Println(slices.Contains(floats, nan), slices.Index(floats, negativeZero), slices.Equal(floats, floats), slices.Compare(floats, floats))
	fmt.Println(cmp.Compare(nan, 0), cmp.Less(nan, nan), cmp.Compare(0, negativeZero), cmp.Or(negativeZero, 2), cmp.Or("", ""))
	sort.Float64s(floats)
	fmt.Println(floats, sort.Float64sAreSorted(floats), slices.IsSorted(floats), sort.SearchFloat64s(floats, 1))
	fmt.Println(slices.BinarySearch(floats, nan))
	fmt.Println(slices.Compact(floats), floats)

	wide := []uint64{1 << 63, 3, 1<<64 - 1, 1 << 53, 0}
	slices.Sort(wide)
	fmt.Println(wide, slices.Max(wide), sort.Search(math.MaxInt, func(i int) bool { return i > math.MaxInt/3 }))
	fmt.Println(sort.Find(len(wide), func(i int) int { return cmp.Compare(3, wide[i]) }))

	ints := []int{5, 2, 8, 1}
	sort.Sort(sort.Reverse(sort.IntSlice(ints)))
	words := strings.Fields("three one eleven two")
	sort.Stable(byLength(words))
	fmt.Println(ints, words, sort.IsSorted(byLength(words)), sort.StringsAreSorted(words), sort.SearchInts([]int{1, 3}, 2))

	points := []point{{3, 1}, {1, 2}, {2, 3}}
	first := &points[0]
	slices.SortFunc(points, func(a, b point) int { a.y = 0; return a.x - b.x })
	fmt.Println(points, *first, slices.MaxFunc(points, func(a, b point) int { return a.y - b.y }))
	slices.Reverse(points)
	twice := slices.Repeat(points, 2)
	twice[0].x = 9
	fmt.Println(points, *first, twice, slices.IndexFunc(points, func(p point) bool { return p.y == 2 }))
	fmt.Println(slices.BinarySearchFunc(words, 5, func(s string, n int) int { return len(s) - n }))
	fmt.Println(slices.EqualFunc(ints, words, func(int, string) bool { return true }), slices.CompareFunc(ints, points, func(int, point) int { return 0 }))

	base := []int32{1, 2, 3, 4, 5}
	show(slices.Clone(base))
	show(slices.Clone([]int(nil)))
	show(slices.Insert(base, 1, 7, 8))
	show(slices.Insert(base[:3], 1, base[2:4]...))
	show(slices.Replace(base, 1, 4, 6))
	show(base)
	show(slices.Delete(base, 0, 1))
	show(slices.DeleteFunc(base, func(n int32) bool { return n == 0 }))
	show(slices.CompactFunc([]string{"a", "A", "b"}, strings.EqualFold))
	show(slices.Grow(base, 20))
	show(slices.Clip(base[:2]))
	show(slices.Concat(base, base[:2]))
	show(slices.Concat[[]int]())
	fmt.Println(slices.Collect(squares(5)), slices.AppendSeq([]int{7}, squares(2)), slices.Collect(slices.Chunk(ints, 3)))
	for i, word := range slices.Backward(words) {
		if fmt.Println(i, word); i == 2 {
			break
		}
	}
	fmt.Println(slices.SortedFunc(slices.Values(ints), cmp.Compare), maps.Collect(slices.All(words)))

	table := map[string]point{"b": {1, 2}, "a": {3, 4}}
	other := maps.Clone(table)
	fmt.Println(slices.Sorted(maps.Keys(table)), len(slices.Collect(maps.Values(table))), maps.Equal(table, other))
	maps.DeleteFunc(other, func(_ string, p point) bool { return p.x == 1 })
	maps.Copy(other, map[string]point{"c": {}})
	maps.Insert(table, maps.All(other))
	fmt.Println(table, other, maps.EqualFunc(table, table, func(a, b point) bool { return a.x == b.y }))
	fmt.Println(maps.Equal(map[float64]int{nan: 1}, map[float64]int{nan: 1}), maps.Clone(map[int]int(nil)) == nil)

	try(func() { slices.Max([]int{}) })
	try(func() { _ = slices.Insert(ints, 9, 1) })
	try(func() { _ = slices.Delete(ints, 1, 9) })
	try(func() { _ = slices.Delete(ints, 3, 1) })
	try(func() { _ = slices.Replace(ints, 1, 9) })
	try(func() { _ = slices.Grow(ints, -1) })
	try(func() { _ = slices.Repeat(ints, math.MaxInt) })
	try(func() { slices.Chunk(ints, 0) })
	try(func() { maps.Copy(map[string]point(nil), table) })
}
