import type { LibraryPackage } from "../../run/library.ts";

const declarations = `package hash

import "io"

type Hash interface {
	io.Writer
	Sum(b []byte) []byte
	Reset()
	Size() int
	BlockSize() int
}
type Hash32 interface{ Hash; Sum32() uint32 }
type Hash64 interface{ Hash; Sum64() uint64 }
`;

export const library: LibraryPackage = { declarations, missing: "Cloner XOF", bind: () => ({}) };
