import { expect, test } from "vitest";
import { outputOf, runSource } from "../../support/programs.ts";

test.each([
  ["a slice that holds itself", "s := []any{nil}; s[0] = s; fmt.Println(s)", "call depth"],
  ["a map that holds itself", "m := map[int]any{}; m[0] = m; fmt.Println(m)", "call depth"],
  [
    "a String method that prints its receiver",
    "type T int\nfunc (t T) String() string { return fmt.Sprint(t) }\nfmt.Println(T(1))",
    "call depth",
  ],
  ["a huge width on every element", 'fmt.Printf("%1000000d", make([]int, 1000))', "memory"],
  ["an absurd precision", "fmt.Println(strconv.FormatFloat(1, 'f', 1<<40, 64))", "memory"],
])("%s ends at a limit", async (_, source, limit) => {
  expect((await runSource(source)).outcome).toMatchObject({ kind: "limit", limit });
});

test("an address is the same each time, and a note says that it is made up", async () => {
  const { stdout, notes } = await runSource("x, y := 1, 2; fmt.Println(&x, &x, &y)");
  const [first, again, other] = stdout.trim().split(" ");
  expect(first).toMatch(/^0x[\da-f]+$/);
  expect(again).toBe(first);
  expect(other).not.toBe(first);
  expect(notes.map(({ message }) => message)).toContainEqual(expect.stringContaining("made up"));
});

test("the Print functions follow an assignment to os.Stdout", async () => {
  expect(await runSource("os.Stdout = os.Stderr; fmt.Println(1)")).toMatchObject({ stdout: "", stderr: "1\n" });
});

test("os.Exit keeps the low byte of its code", async () => {
  expect((await runSource("os.Exit(-1)")).outcome).toEqual({ kind: "ran", exitCode: 255 });
});

test("log stamps its lines with the fixed clock", async () => {
  const source =
    'log.SetOutput(os.Stdout); log.Print(1); log.SetFlags(log.Lmicroseconds); log.SetPrefix("> "); log.Print(2)';
  expect(await outputOf(source)).toBe("2009/11/10 23:00:00 1\n> 23:00:00.000000 2\n");
});

test.each(['os.Open("prices.txt")', "log.SetFlags(log.Lshortfile); log.Print(1)", 'os.Stdin.WriteString("x")'])(
  "%s is reported as not supported",
  async (source) => {
    expect((await runSource(source)).outcome.kind).toBe("unsupported");
  },
);

test("the environment is empty, and a note says so", async () => {
  const { stdout, notes } = await runSource(
    '_, isSet := os.LookupEnv("N"); fmt.Printf("%q %t", os.Getenv("N"), isSet)',
  );
  expect(stdout).toBe('"" false');
  expect(notes.map(({ message }) => message)).toContainEqual(expect.stringContaining("no environment"));
});
