package main

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode"
)

const (
	_  = iota
	KB = 1 << (10 * iota)
	MB
	GB
	TB
	PB
	EB
)

var units = map[string]uint64{"": 1, "KB": KB, "MB": MB, "GB": GB, "TB": TB, "PB": PB, "EB": EB}

func parseSize(s string) (uint64, error) {
	s = strings.ToUpper(strings.TrimSpace(s))
	i := strings.IndexFunc(s, unicode.IsLetter)
	if i < 0 {
		return strconv.ParseUint(s, 0, 64)
	}
	f, err := strconv.ParseFloat(strings.TrimRight(s[:i], " "), 64)
	if err != nil {
		return 0, fmt.Errorf("size %q: %w", s, err)
	}
	u, ok := units[s[i:]]
	if !ok {
		return 0, errors.New("unknown unit " + s[i:])
	}
	return uint64(f * float64(u)), nil
}

func main() {
	for _, s := range []string{"1.1 GB", "16eb", "-1kb", "1,5MB", "010", "1_000", "99999999999999999999", "1e3kb"} {
		n, err := parseSize(s)
		var ne *strconv.NumError
		if errors.As(err, &ne) {
			fmt.Println(n, err, ne.Func, errors.Is(err, strconv.ErrRange))
			continue
		}
		fmt.Println(n, err)
	}
}
