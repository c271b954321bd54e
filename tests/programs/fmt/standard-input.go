package main

import (
	"fmt"
	"io"
	"log"
	"os"
)

type Fraction struct{ Top, Bottom int }

func (f *Fraction) Scan(state fmt.ScanState, verb rune) error {
	state.SkipSpace()
	_, err := fmt.Fscanf(state, "%d/%d", &f.Top, &f.Bottom)
	return err
}

func main() {
	var whole int
	var price float32
	var name string
	var fraction Fraction
	fmt.Println(fmt.Scan(&whole, &price, &name))
	fmt.Println(whole, price, name)
	// The point that ends the integer is lost, since standard input cannot take it back.
	fmt.Println(fmt.Scan(&whole))
	fmt.Println(fmt.Scanln(&name))
	fmt.Println(whole, name)
	fmt.Println(fmt.Scanln(&whole, &price))
	fmt.Println(fmt.Scanf("%2x%d°C\n", &whole, &whole))
	fmt.Println(fmt.Scanln(&fraction))
	fmt.Println(whole, fraction)
	fmt.Println(fmt.Sscan("1", whole))
	fmt.Println(fmt.Sscan("1", &[]int{}))

	buffer := make([]byte, 4)
	fmt.Println(io.ReadFull(os.Stdin, buffer))
	rest, err := io.ReadAll(os.Stdin)
	fmt.Printf("%q %q %v\n", buffer, rest, err)
	fmt.Println(io.ReadFull(os.Stdin, buffer))
	fmt.Println(io.Copy(io.Discard, os.Stdin))
	fmt.Println(fmt.Scan(&whole))

	logger := log.New(os.Stdout, "sum: ", log.Lmsgprefix)
	logger.Printf("%.2f", 0.1+price)
	logger.Print("ends in a newline\n")
	log.SetFlags(0)
	log.SetPrefix(logger.Prefix())
	func() {
		defer func() { fmt.Printf("%q\n", recover()) }()
		log.Panicln("at", 1)
	}()
	defer fmt.Println("never printed")
	log.Fatal("stopped at ", 2)
}
