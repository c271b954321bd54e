// Interprets the Go file named by its argument with yaegi, and writes the milliseconds that took to standard error.
package main

import (
	"fmt"
	"log"
	"os"
	"time"

	"github.com/traefik/yaegi/interp"
	"github.com/traefik/yaegi/stdlib"
)

func main() {
	source, err := os.ReadFile(os.Args[1])
	if err != nil {
		log.Fatal(err)
	}
	interpreter := interp.New(interp.Options{})
	if err := interpreter.Use(stdlib.Symbols); err != nil {
		log.Fatal(err)
	}
	started := time.Now()
	if _, err := interpreter.Eval(string(source)); err != nil {
		log.Fatal(err)
	}
	fmt.Fprintln(os.Stderr, time.Since(started).Seconds()*1000)
}
