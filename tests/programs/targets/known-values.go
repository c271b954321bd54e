// What arm64's compiler knows before the program runs is worked out without fusing. A line shows 0 where it knew.
package main

import (
	"fmt"
	"math"
	"time"
)

type Rect struct{ W, H float64 }

func NewRect(w, h float64) *Rect { return &Rect{w, h} }
func (r Rect) Area() float64     { return r.W * r.H }
func (r *Rect) Excess() float64  { return r.W*r.H - 1 }
func (r *Rect) Widen(w float64)  { r.W = w }

type Loan struct {
	Name            string
	Sum, Rate, Paid float64
}

func (l *Loan) Due() float64 { return l.Sum*l.Rate - l.Paid }

func count(values ...int) float64 { return float64(len(values)) }
func set(p *float64, x float64)   { *p = x }

func lengths() {
	list := []int{1, 2, 3, 4, 5, 6, 7, 8, 9, 10}
	made := make([]bool, 10)
	text := "0123456789"
	fmt.Println("lengths", float64(len(list))*0.1-1, float64(len(made))*0.1-1, float64(len(text))*0.1-1)
	fmt.Println("arguments", count(list...)*0.1-1, count(1, 2, 3, 4, 5, 6, 7, 8, 9, 10)*0.1-1)
	for range 5 {
		made = append(made, true, false)
	}
	fmt.Println("grown", float64(len(made))*0.1-2)
}

func pointers() {
	p := &Rect{0.1, 10}
	fmt.Println("new", p.Area()-1, p.Excess(), p.W*p.H-1)
	fmt.Println("after a call", p.Area()-1)
	fmt.Println("constructor", NewRect(0.1, 10).Excess())
	r := Rect{5, 10}
	r.Widen(0.1)
	fmt.Println("addressed", r.Excess(), r.Area()-1)
	loan := &Loan{"car", 10, 0.1, 1}
	fmt.Println("large", loan.Due())
	other := Loan{Rate: 0.1, Sum: 10, Paid: 1}
	fmt.Println("copied in", other.Due())
	var x float64
	set(&x, 0.1)
	fmt.Println("number", x*10-1)
}

type Framed struct{ *Rect }

func square(side float64) *Rect { r := Rect{side, side}; return &r }

// A product is not followed through memory that another name may have changed.
//
//go:noinline
func aliases(x float64) {
	a, b := square(3), square(4)
	a.W = x * 10
	first := b.W - 1
	framed := Framed{a}
	framed.H = x * 10
	a.H = 7
	second := framed.H - 1
	list := []float64{1, 2}
	tail := list[1:]
	list[1] = x * 10
	tail[0] = 7
	third := list[1] - 1
	fmt.Println("aliases", first, second, third)
}

func literals() {
	short := []float64{10, 0.1, 1}
	a := short[0]*short[1] - short[2]
	long := []float64{10, 0.1, 1, 4, 5}
	b := long[0]*long[1] - long[2]
	matrix := [2][2]float64{{10, 1}, {1, 0.1}}
	c := matrix[0][0]*matrix[1][1] - 1
	loan := Loan{"car", 10, 0.1, 1}
	d := loan.Sum*loan.Rate - loan.Paid
	fmt.Println("literals", a, b, c, d, short[0]*short[1]-short[2])
}

func determinant(m [2][2]float64) float64 { return m[0][1]*m[1][0] - m[0][0]*m[1][1] }

func copies() {
	matrix := [2][2]float64{{10, 1}, {1, 0.1}}
	fmt.Println("copied", determinant(matrix))
	fmt.Println("copied later", determinant(matrix))
}

func library() {
	x, d := -0.1, 10*time.Second
	whole, _ := math.Modf(10.5)
	fmt.Println("math", math.RoundToEven(10.5)*x+1, math.Copysign(x, 1)*10-1, math.Dim(0.1, 0)*10-1, whole*x+1)
	fmt.Println("not folded", math.Round(10.2)*x+1, math.Abs(x)*10-1, max(x, 0.1)*10-1)
	fmt.Println("bits", math.Float64frombits(math.Float64bits(x)&^(1<<63))*10-1)
	fmt.Println("durations", d.Seconds()*x+1, (60*d).Minutes()*x+1, (3600*d).Hours()*x+1, float64(d.Milliseconds())*1e-4-1)
}

// Doubling a product is a second sum of products, which changes the one that the first fuses.
func doubling() {
	for i := 6; i < 10; i++ {
		t := float64(i) * 0.1
		fmt.Println("doubling", 1.1*(1-t)+7.3*t, 2*t)
	}
}

func main() {
	lengths()
	pointers()
	aliases(0.1)
	literals()
	copies()
	library()
	doubling()
}
