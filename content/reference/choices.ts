export interface TypeChoice {
  readonly need: string;
  /** Texts may hold `code`. */
  readonly use: string;
  readonly why: string;
  readonly limit: string;
  /** A slug. */
  readonly lesson: string;
}

export const typeChoices: readonly TypeChoice[] = [
  {
    need: "A count, a length or an index",
    use: "`int`",
    why: "It is what `len` returns, so nothing needs converting. A difference can go below zero without turning huge, as it would in a `uint`.",
    limit: "It has only 32 bits on 32-bit targets.",
    lesson: "bits-and-integers",
  },
  {
    need: "A file size, a timestamp or anything that can pass two billion",
    use: "`int64`",
    why: "It is the same size on every machine, in a file and in a database.",
    limit: "A product can still wrap around, and nothing tells you.",
    lesson: "integer-overflow",
  },
  {
    need: "Money",
    use: "`int64` cents",
    why: "Sums and comparisons are exact, and you choose where a tax or a share is rounded.",
    limit: "One trip through `float64` undoes it. For rates with many decimals, take `big.Rat` or a decimal package.",
    lesson: "money",
  },
  {
    need: "A measurement, an average or a probability",
    use: "`float64`",
    why: "It keeps the same relative accuracy for tiny and huge values, and package `math` is written for it.",
    limit: "Most decimal fractions are rounded, so compare with a tolerance.",
    lesson: "comparing-floats",
  },
  {
    need: "Millions of samples, pixels or weights",
    use: "`float32`",
    why: "It takes half the memory, and graphics and audio formats expect it.",
    limit: "It holds only about seven digits. Add its values up in a `float64`.",
    lesson: "float32-and-float64",
  },
  {
    need: "A hash, a checksum or a set of flags",
    use: "`uint64` or `uint32`",
    why: "Wrapping around is what you want here, and a right shift brings in zeros.",
    limit: "Stored in a signed column, half of all hashes look negative.",
    lesson: "signed-and-unsigned",
  },
  {
    need: "A field of a file format or a protocol",
    use: "The sized type that the format names",
    why: "`encoding/binary` then reads and writes it in the byte order that you state.",
    limit: "Widen it before you shift it or do arithmetic with it.",
    lesson: "byte-order",
  },
  {
    need: "A timeout or a delay",
    use: "`time.Duration`",
    why: "It carries its unit, and prints it.",
    limit: "A bare number means nanoseconds, and repeated doubling soon wraps around.",
    lesson: "durations",
  },
  {
    need: "An ID that travels in JSON",
    use: "`string`, or `int64` with `,string`",
    why: "Many JSON readers turn every number into a `float64`, which changes the last digits of a long ID.",
    limit: "Go does the same when you decode into `any`.",
    lesson: "numbers-in-json",
  },
  {
    need: "A whole number beyond 64 bits",
    use: "`big.Int`",
    why: "It grows as needed, so it never wraps around.",
    limit: "It is slower, and copying the pointer does not copy the number.",
    lesson: "big-integers",
  },
  {
    need: "A fraction that must stay exact",
    use: "`big.Rat`",
    why: "A third and a tenth are both exact, and so is any sum, product or quotient of them.",
    limit: "The denominator can grow with every step, and there is no square root.",
    lesson: "rationals",
  },
  {
    need: "More digits than a `float64` has",
    use: "`big.Float`",
    why: "You choose how many bits it keeps.",
    limit: "It is still binary, so a tenth is rounded at any precision.",
    lesson: "big-floats",
  },
  {
    need: "A value that is fixed when you write the program",
    use: "An untyped `const`",
    why: "The compiler works with it exactly, and it takes the type of wherever it is used.",
    limit: "The same formula can give another result once it holds a variable.",
    lesson: "constant-or-variable",
  },
];
