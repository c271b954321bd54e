// Interprets each Go file named by its arguments with yaegi, and prints a JSON list of the times and outputs.
// The times leave out starting the process and loading yaegi's copy of the library.
package main

import (
	"encoding/json"
	"log"
	"os"
	"strings"
	"time"

	"github.com/traefik/yaegi/interp"
	"github.com/traefik/yaegi/stdlib"
)

// The same rule as in timing.ts.
const (
	mostRuns = 3
	enough   = 2 * time.Second
)

type runs struct {
	Times  []float64 `json:"times"`
	Output string    `json:"output"`
}

func interpret(source string) (string, time.Duration) {
	var output strings.Builder
	interpreter := interp.New(interp.Options{Stdout: &output})
	check(interpreter.Use(stdlib.Symbols))
	started := time.Now()
	_, err := interpreter.Eval(source)
	check(err)
	return output.String(), time.Since(started)
}

func measure(path string) (result runs) {
	source, err := os.ReadFile(path)
	check(err)
	for spent := time.Duration(0); len(result.Times) < mostRuns && spent < enough; {
		output, took := interpret(string(source))
		result = runs{append(result.Times, took.Seconds()*1000), output}
		spent += took
	}
	return result
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

func main() {
	var results []runs
	for _, path := range os.Args[1:] {
		results = append(results, measure(path))
	}
	check(json.NewEncoder(os.Stdout).Encode(results))
}
