package main

import (
	"bufio"
	"errors"
	"fmt"
	"math"
	"os"
	"strconv"
	"strings"
)

// Spells out what cannot be seen, as %q does.
func visible(text string) string {
	quoted := strconv.Quote(text)
	return quoted[1 : len(quoted)-1]
}

func report(call string, value any, err error, unread string) {
	if cause := errors.Unwrap(err); cause != nil {
		err = cause
	}
	problem := ""
	if err != nil {
		problem, unread = err.Error(), ""
	}
	fmt.Printf("parser\t%s\t%v\t%s\t%s\n", call, value, problem, visible(unread))
}

func main() {
	lines := bufio.NewScanner(os.Stdin)
	lines.Scan()
	s := strings.NewReplacer(`\n`, "\n", `\r`, "\r", `\t`, "\t").Replace(lines.Text())
	if len([]rune(s)) > 32 {
		fmt.Fprintln(os.Stderr, "This figure has room for 32 characters.")
		return
	}
	fmt.Printf("text\t%s\n", visible(s))

	whole, err := strconv.Atoi(s)
	report("Atoi(s)", whole, err, "")
	n, err := strconv.ParseInt(s, 0, 64)
	report("ParseInt(s, 0, 64)", n, err, "")
	n, err = strconv.ParseInt(s, 10, 8)
	report("ParseInt(s, 10, 8)", n, err, "")
	x, err := strconv.ParseFloat(s, 64)
	if x == math.Trunc(x) && math.Abs(x) < 1e21 {
		report("ParseFloat(s, 64)", fmt.Sprintf("%.0f", x), err, "")
	} else {
		report("ParseFloat(s, 64)", x, err, "")
	}

	// Unlike a string, a reader can say how much of it is left.
	n, reader := 0, strings.NewReader(s)
	_, err = fmt.Fscanf(reader, "%d", &n)
	report(`Sscanf(s, "%d", &n)`, n, err, s[len(s)-reader.Len():])
	n, reader = 0, strings.NewReader(s)
	_, err = fmt.Fscan(reader, &n)
	report("Sscan(s, &n)", n, err, s[len(s)-reader.Len():])
}
