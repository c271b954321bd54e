import { test } from "vitest";
import { expectSameAsGo } from "../support/differential.ts";

const SIZES = [0, 1, 2, 12, 13, 20, 21, 49, 50, 51, 97, 300];
const SHAPES = ["random", "few", "rising", "falling", "nearly", "organ", "saw", "nans"];

// The hash covers each comparison in turn, so that the algorithms are held to Go's and not only their results.
const source = `package main

import ("cmp"; "fmt"; "math"; "slices"; "sort")

type item struct { key float64; id int }

var state uint32 = 1
func random(limit int) int { state = state*1664525 + 1013904223; return int(state>>8) % limit }

func generate(shape string, size int) []item {
  items := make([]item, size)
  for i := range items {
    key := map[string]int{"random": random(1000), "few": random(3), "rising": i / 2, "falling": size - i, "nearly": i, "organ": min(i, size-i), "saw": i % 7, "nans": random(50)}[shape]
    items[i] = item{float64(key), i}
    if shape == "nearly" && random(40) == 0 { items[i].key = float64(random(size)) }
    if shape == "nans" && random(6) == 0 { items[i].key = math.NaN() }
  }
  return items
}

var hash uint32
func mix(value int) { hash = hash*31 + uint32(value) }
func less(a, b item) bool { mix(a.id); mix(b.id); return a.key < b.key }
func order(a, b item) int { less(a, b); return cmp.Compare(a.key, b.key) }

// An adversary that decides the order as late as it can drives the sort into its heapsort.
func adversary(size int) {
  values, ids := slices.Repeat([]int{size}, size), make([]int, size)
  for i := range ids { ids[i] = i }
  frozen, candidate := 0, 0
  sort.Slice(ids, func(i, j int) bool {
    a, b := ids[i], ids[j]
    if values[a] == size && values[b] == size {
      if a == candidate { values[a] = frozen } else { values[b] = frozen }
      frozen++
    }
    if values[a] == size { candidate = a } else if values[b] == size { candidate = b }
    mix(a); mix(b)
    return values[a] < values[b]
  })
  fmt.Println(size, hash, ids)
}

func main() {
  for _, size := range []int{${SIZES.join()}} {
    for _, shape := range []string{${SHAPES.map((shape) => `"${shape}"`).join()}} {
      items := generate(shape, size)
      for index, sorter := range []func(s []item){
        func(s []item) { sort.Slice(s, func(i, j int) bool { return less(s[i], s[j]) }) },
        func(s []item) { sort.SliceStable(s, func(i, j int) bool { return less(s[i], s[j]) }) },
        func(s []item) { slices.SortFunc(s, order) },
        func(s []item) { slices.SortStableFunc(s, order) },
      } {
        sorted := slices.Clone(items)
        hash = 0
        sorter(sorted)
        for _, item := range sorted { mix(item.id) }
        fmt.Println(size, shape, index, hash)
      }
    }
    adversary(size)
  }
}`;

test("sorts make Go's comparisons and leave ties and NaNs where Go does", async () => {
  await expectSameAsGo(source, { cases: SIZES.length * (SHAPES.length * 4 + 1) });
});
