package main

import (
	"errors"
	"fmt"
	"io"
	"runtime"
	"strconv"
)

type RangeError struct{ Limit int }

func (e RangeError) Error() string        { return "over " + strconv.Itoa(e.Limit) }
func (e RangeError) Is(target error) bool { return target == strconv.ErrRange }
func (e RangeError) Retry() bool          { return false }

type List []error

func (List) Error() string     { return "list" }
func (l List) Unwrap() []error { return l }

type Disguised struct{}

func (Disguised) Error() string { return "disguised" }
func (Disguised) As(target any) bool {
	pointer, ok := target.(*RangeError)
	if ok {
		pointer.Limit = 7
	}
	return ok
}

func report(action func()) {
	defer func() {
		value := recover()
		_, isRuntime := value.(runtime.Error)
		fmt.Println(value, isRuntime)
	}()
	action()
}

func main() {
	_, parsing := strconv.ParseInt("128", 10, 8)
	once := fmt.Errorf("age: %w", parsing)
	twice := fmt.Errorf("%[2]w, %[1]w and %[2]w", io.EOF, RangeError{9})
	joined := errors.Join(nil, once, twice)
	notAnError := "%w"
	for _, err := range []error{
		nil, parsing, once, twice, joined, List{nil, io.EOF}, Disguised{}, errors.New("EOF"), errors.Join(nil),
		fmt.Errorf("%v", io.EOF), fmt.Errorf(notAnError, 1), fmt.Errorf(notAnError, nil),
	} {
		var number *strconv.NumError
		var retry interface{ Retry() bool }
		over, isOver := errors.AsType[RangeError](err)
		fmt.Printf("%T %[1]q wraps %v\n", err, errors.Unwrap(err))
		fmt.Println(errors.Is(err, io.EOF), errors.Is(err, strconv.ErrRange), errors.Is(err, List{}), errors.Is(err, nil))
		fmt.Println(errors.As(err, &number), number, errors.As(err, &retry), retry, over.Limit, isOver)
	}
	fmt.Printf("%#v %+v %v\n", io.EOF, *parsing.(*strconv.NumError) != strconv.NumError{}, errors.ErrUnsupported)

	var target any
	zero := 0
	report(func() { errors.As(once, target) })
	target = 1
	report(func() { errors.As(once, target) })
	target = &zero
	report(func() { errors.As(once, target) })
	report(func() { fmt.Println(1 / zero) })
	report(func() { strconv.FormatInt(1, 37) })
	report(func() { strconv.FormatFloat(1, 'g', -1, 16) })
	report(func() { strconv.FormatComplex(1, 'g', -1, 32) })
	fmt.Println(runtime.GOOS, runtime.GOARCH, strconv.IntSize)
}
