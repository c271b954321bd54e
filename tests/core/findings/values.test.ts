import { expect, test } from "vitest";
import { explainProgram, explainValue } from "../../../src/core/index.ts";

const firstPrinted = (source: string) => explainValue(source, { kind: "printed", offset: 0 });

test.each([
  ["a struct copy", "type p struct{ v float64 }\nq := p{x}\nvar r p\nr = q\nfmt.Println(r.v)"],
  ["append and copy", "s := append([]float64{x}, 1, 2)\nd := make([]float64, 1)\ncopy(d, s)\nfmt.Println(d[0])"],
  ["an element", "s := make([]float64, 2)\ni := 1\ns[i] = x\nfmt.Println(s[1])"],
  ["a map", 'm := map[string]float64{}\nm["k"] = x\nv, _ := m["k"]\nfmt.Println(v)'],
  ["an interface", "f := func(v ...any) float64 { return v[0].(float64) }\nfmt.Println(f(x))"],
  ["sorting", "s := []float64{5, x}\nsort.Float64s(s)\nfmt.Println(s[0])"],
  ["text", "fmt.Println(fmt.Sprint(x))"],
])("follows an exact value through %s", async (_, rest) => {
  expect(await firstPrinted(`x := 0.1\nx += 0.2\n${rest}`)).toMatchObject({
    text: "0.30000000000000004",
    ideal: { text: "0.3", precision: "exact" },
    correctDigits: 15,
  });
});

test.each([
  ["math.Sqrt(2)", "1.414213562373095048801688724209"],
  ["math.Cbrt(-2)", "-1.259921049894873164767210607278"],
  ["math.Exp(1)", "2.718281828459045235360287471352"],
  ["math.Exp(-1)", "0.367879441171442321595523770161"],
  ["math.Log(10)", "2.302585092994045684017991454684"],
  ["math.Log10(2)", "0.301029995663981195213738894724"],
  ["math.Pow(2, 1.5)", "2.828427124746190097603377448419"],
  ["math.Sin(1)", "0.841470984807896506652502321630"],
  ["math.Cos(1)", "0.540302305868139717400936607442"],
  ["math.Tan(1)", "1.557407724654902230506974807458"],
])("knows %s to high precision", async (call, digits) => {
  const { ideal } = (await firstPrinted(`fmt.Println(${call})`)) ?? {};
  expect([ideal?.text.slice(0, digits.length), ideal?.precision]).toEqual([digits, "high"]);
});

test("is exact where a function's value is rational, and says when it does not know", async () => {
  expect((await firstPrinted("fmt.Println(math.Sqrt(0.01))"))?.ideal).toEqual({ text: "0.1", precision: "exact" });
  expect(await firstPrinted("fmt.Println(math.Gamma(0.3))")).not.toHaveProperty("ideal");
});

test("lists the steps behind a variable", async () => {
  const source = "price := 19.99\ncents := int(price * 100)\nfmt.Println(cents)";
  const { step } = (await explainProgram(source)).printedNumbers[0];
  const value = await explainValue(source, { kind: "variable", name: "cents", step });
  expect(value?.ideal?.text).toBe("1999");
  expect(value?.chain.map(({ text }) => text)).toEqual([
    "The constant 19.99 is stored as 19.98999999999999843680…",
    "19.99 × 100 gives 1998.9999999999998",
    "int(1998.9999999999998) gives 1998",
  ]);
});

test("merges a loop's passes, and survives JSON", async () => {
  const explanation = await explainProgram("sum := 0.0\nfor range 1000 { sum += 0.1 }\nfmt.Println(sum)");
  const [{ passes, series = [] }] = explanation.findings;
  expect([passes, series.length]).toEqual([1000, 125]);
  expect(JSON.parse(JSON.stringify(explanation))).toEqual(explanation);
});

test("offers a fix only when running it removes the finding", async () => {
  const fixOf = async (text: string) =>
    (await explainProgram(`n, _ := strconv.Atoi("${text}")\nfmt.Println(n)`)).findings[0].fix;
  expect(await fixOf(" 7")).toMatchObject({ outputBefore: "0\n", outputAfter: "7\n" });
  expect(await fixOf("seven")).toBeUndefined();
});

test("explains a constant that the compiler refuses", async () => {
  expect((await explainProgram("var small int8 = 300")).findings).toMatchObject([
    { kind: "refused-constant", line: 1 },
  ]);
});

test("does not offer rounding where other passes are meant to truncate", async () => {
  const { findings } = await explainProgram("for _, x := range []float64{0.57, 0.128} {\nfmt.Println(int(x * 100))\n}");
  expect(findings[0]).toMatchObject({ kind: "truncation", count: 1, passes: 2 });
  expect(findings[0].fix).toBeUndefined();
});

test("replaces an added half with math.Round", async () => {
  const [{ fix }] = (await explainProgram("x := -2.7\nfmt.Println(int(x + 0.5))")).findings;
  expect(fix).toMatchObject({ source: "x := -2.7\nfmt.Println(int(math.Round(x)))", outputAfter: "-3\n" });
});

test("brings a negative remainder into range, but not one that stands beside its quotient", async () => {
  const [clock] = (await explainProgram("hour := -3\nfmt.Println(hour % 24)")).findings;
  expect(clock.fix?.outputAfter).toBe("21\n");
  const [money] = (await explainProgram('c := -1225\nfmt.Printf("%d.%02d", c/100, c%100)')).findings;
  expect(money.message).toContain("prints -12.-25");
  expect(money.fix).toBeUndefined();
});
