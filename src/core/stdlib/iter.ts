import type { LibraryPackage } from "../run/library.ts";

const declarations = `package iter

type Seq[V any] func(yield func(V) bool)
type Seq2[K, V any] func(yield func(K, V) bool)
`;

export const library: LibraryPackage = { declarations, missing: "Pull Pull2", bind: () => ({}) };
