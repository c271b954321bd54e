package main

import "unsafe"

const size = unsafe.Sizeof(unsafe.Pointer(nil))
const address = uintptr(unsafe.Pointer((*int)(nil)))

func main() {
	f := 0.1
	p := unsafe.Pointer(&f)
	_ = *(*uint64)(&f)
	_ = (*uint64)(unsafe.Pointer(f))
	_ = unsafe.Pointer(1)
	_ = int(p)
	_ = *p
	_ = p + 8
	_ = p < p
	_ = p == nil
	var _ *float64 = p
	var _ [size]byte = [1]byte{}
}
