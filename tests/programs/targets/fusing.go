// Where arm64 fuses a multiplication into an addition, and where it does not.
package main

import (
	"fmt"
	"math"
)

type Vec struct{ X, Y float64 }

func (a Vec) Dot(b Vec) float64            { return a.X*b.X + a.Y*b.Y }
func (a Vec) Scale(k float64) Vec          { return Vec{a.X * k, a.Y * k} }
func (a Vec) Add(b Vec) Vec                { return Vec{a.X + b.X, a.Y + b.Y} }
func times(a, b float64) float64           { return a * b }
func plus(a, b float64) float64            { return a + b }
func lerp(a, b, t float64) float64         { return a + (b-a)*t }
func both(a, b float64) (float64, float64) { return a * b, a * a }

func scaled[T ~float32 | ~float64](a, b T) T { return a * b }

//go:noinline
func kept(a, b float64) float64 { return a * b }

func loud(a, b float64) float64 {
	if a > 1e9 {
		fmt.Println("large", a)
	}
	return a * b
}

type Account struct{ Interest, Balance float64 }

var global float64
var tenth, ten = 0.1, 10.0
var atStart = tenth*ten - 1

//go:noinline
func shapes(x, y, z float64, flag bool, account *Account, list []float64) {
	fmt.Println("direct", x*y-z, z-x*y, -z+x*y, -(x*y)+z, -x*y+z, float64(x*y)-z)
	fmt.Println("two products", x*y-z*z, z*z-x*y, -x*y+z*z, z*z+-x*y, x*y-(z+z)/2, x*y-z/1)
	p := x * y
	q := z * (0 - z)
	fmt.Println("variables", p-z, q-p, p*1-z, p*-1+z, p*2-2*z)
	r := x * y
	if flag {
		r = 5
	}
	fmt.Println("paths meet", r-z)
	fmt.Println("calls", times(x, y)-z, plus(x*y, -z), kept(x, y)-z, loud(x, y)-z, scaled(x, y)-z)
	first, _ := both(x, y)
	fmt.Println("results", first-z)
	fmt.Println("structs", Vec{x, z}.Dot(Vec{y, -z}), Vec{z, x}.Dot(Vec{-z, y}), Vec{x, x}.Scale(y).Add(Vec{-z, -z}))
	account.Interest = x * y
	account.Balance = account.Interest - z
	fmt.Println("fields", account.Balance, account.Interest-z)
	list[1] = x * y
	fmt.Println("elements", list[1]-z)
	global = x * y
	fmt.Println("global", global-z)
	multiply := func(a float64) float64 { return a * y }
	fmt.Println("closures", multiply(x)-z, func() float64 { return p }()-z)
	total := -z
	total += x * y
	w := x
	w *= y
	w--
	fmt.Println("updates", total, w, float32(x)*float32(y)-float32(z), math.Log10(y*100)-3)
}

func main() {
	shapes(0.1, 10, 1, false, &Account{}, make([]float64, 2))
	x, y, z := 0.1, 10.0, 1.0
	fmt.Println("known", x*y-z, lerp(-1, 9, 0.1), times(x, y)-z, x*y-kept(1, 1), math.Sqrt(100)*x-z, atStart)
	count := 10
	fmt.Println("known count", float64(count)*x-z)
	for i := 10; i < 31; i += 10 {
		fmt.Println("loop", float64(i)*x-z, x*y-z)
	}
	if y > 5 {
		z = 1
	} else {
		y = 3
	}
	fmt.Println("known branch", x*y-z)
	balance := 1000.0
	for range 30 {
		interest := balance * 0.035
		balance += interest
	}
	fmt.Println("compound", balance)
	a, b := complex(0.1, 0.3), complex(10, 1.0/0.3)
	c := complex(kept(0.1, 1), kept(0.3, 1))
	fmt.Println("complex", a*b, c*b, c*c, c/b, b/c)
}
