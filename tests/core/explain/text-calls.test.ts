import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { findStep, runProgram, type StepView } from "../../../src/core/index.ts";
import { expectDrawable, pictureOf, rowsOf, viewOf, viewsOf } from "./views.ts";

const SETTINGS = { seed: 6, numRuns: 120 };

async function lastView(source: string): Promise<StepView> {
  const views = await viewsOf(source);
  views.forEach(expectDrawable);
  return views[views.length - 1];
}

describe("formatting", () => {
  it.each([
    ['"%.2f", 2.675', "267|4999999999999822364…", "267|", "less than half, so it rounds down to 2.67"],
    ['"%.0f", 2.5', "2|5", "2|", "a tie goes to the even digit"],
    ['"%.2f", -9.999', "999|9000000000000554223…", "1000|", "rounds down to -10.00"],
    ['"%[2]*.[3]*[1]f", 0.375, 8, 2', "037|5", "038|", "rounds up to 0.38"],
    ['"%.1f", []float64{0.25}', "02|5", "02|", "rounds down to 0.2"],
    ['"%.2e", float32(16777216)', "167|77216", "168|", "different float32"],
  ])("cuts the stored digits of %s", async (operands, stored, text, sentence) => {
    const view = await lastView(`fmt.Printf(${operands})`);
    expect(Object.values(rowsOf(view)).map((row) => row.trim())).toEqual([stored, text]);
    expect(view.sentence).toContain(sentence);
    expect(view.losses).toEqual(["rounded"]);
  });

  it("is a loss just when the text that Go prints names another float", async () => {
    const values = fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.integer().map((n) => n / 1000),
    );
    const precisions = fc.constantFrom("", ".0", ".1", ".2", ".16", ".17", ".40", ".400");
    const property = fc.asyncProperty(values, precisions, fc.constantFrom(..."efgv"), async (x, precision, verb) => {
      const source = `x := float64(${x})\nfmt.Printf("%${precision}${verb}", x)`;
      const [view, { stdout }] = [await lastView(source), await runProgram(source)];
      const printed = Number(stdout);
      expect(view.losses).toEqual(printed === x ? [] : ["rounded"]);
      if (printed !== x) expect(view.sentence).toContain(printed > x ? "rounds up" : "rounds down");
      if (view.pictures[0].kind !== "columns") return;
      const drawn = rowsOf(view)
        .text.replace(/[ |…]/g, "")
        .replace(/^0+|0+$/g, "");
      expect(
        stdout
          .replace(/e.*|\D/g, "")
          .replace(/0+$/, "")
          .endsWith(drawn),
      ).toBe(true);
    });
    await fc.assert(property, SETTINGS);
  });

  it("says nothing of digits when a type prints itself, and runs its method once", async () => {
    const views = await viewsOf(`type Heat float64
      func (h Heat) String() string { return "warm" }
      func main() { fmt.Printf("%.1v", Heat(0.25)) }`);
    expect(views.filter(({ verdict }) => verdict === "starts")).toHaveLength(1);
    expect(views.at(-1)).toMatchObject({ losses: [], sentence: "fmt.Printf writes “w”." });
  });

  it("is found by the search for the next loss", async () => {
    const source = 'x := 2.5\nfmt.Printf("%.0f", x)';
    const { index } = await lastView(source);
    expect(await findStep(source, { kind: "next-loss", from: 0 })).toMatchObject({ index });
  });
});

describe("parsing", () => {
  it.each([
    ['Atoi("12,5")', "12|,5", "refuses “,”", []],
    ['Atoi("7\\n")', "7|·", "refuses a newline", []],
    ['ParseInt("0129", 0, 64)', "012|9", "refuses “9”", []],
    ['ParseInt("0x1F", 0, 64)', "0x1F", "reads 31", []],
    ['ParseInt("-1290", 10, 8)', "-12|90", "is out of range", ["overflowed"]],
    ['ParseUint("-3", 10, 8)', "|-3", "refuses “-”", []],
    ['ParseFloat("1.2.3", 64)', "1.2|.3", "refuses “.”", []],
    ['ParseFloat("1e", 64)', "1e", "finds no number", []],
    ['ParseFloat("−1", 64)', "|−1", "refuses “−” (U+2212)", []],
    ['ParseFloat("0.1", 32)', "0.1", "rounds up", ["rounded"]],
    ['ParseFloat("0x1.8p1", 64)', "0x1.8p1", "is exact", []],
    ['ParseFloat("1e999", 64)', "1e999", "overflows to +Inf", ["overflowed"]],
    ['ParseFloat("1e-999", 64)', "1e-999", "underflows to 0", ["underflowed", "rounded"]],
  ])("shows how far %s reads", async (call, text, verdict, losses) => {
    const view = await lastView(`_, _ = strconv.${call}`);
    expect([rowsOf(view).text, view.verdict, view.losses]).toEqual([text, verdict, losses]);
  });

  it("draws any text, and refuses a character only when Go reports bad syntax", async () => {
    const texts = fc.array(fc.constantFrom(..."0019_.-+expinf é😀\n", "0x", "9".repeat(70)), { maxLength: 6 });
    const calls = fc.constantFrom("ParseFloat(s, 32)", "ParseInt(s, 0, 16)", "ParseUint(s, 36, 0)", "Atoi(s)");
    const property = fc.asyncProperty(texts, calls, async (parts, call) => {
      const source = `s := ${JSON.stringify(parts.join(""))}\nvar x float32\nfmt.Sscan(s, &x)\n_, err := strconv.${call}\nfmt.Println(err)`;
      (await viewsOf(source)).forEach(expectDrawable);
      const [{ verdict }, { stdout }] = [await viewOf(source, `strconv.${call}`), await runProgram(source)];
      expect(/^(refuses|finds no)/.test(verdict)).toBe(stdout.includes("invalid syntax"));
    });
    await fc.assert(property, SETTINGS);
  });

  it("shows the text that a scan leaves, and a float that it rounds", async () => {
    const left = await lastView('var n int\n_, _ = fmt.Sscanf("12.75", "%d", &n)');
    expect([rowsOf(left).text, left.verdict]).toEqual(["12|.75", "reads 12"]);
    expect((await lastView('var x float64\n_, _ = fmt.Sscan("0.1", &x)')).losses).toEqual(["rounded"]);
  });

  it.each([
    ["any", ["rounded"]],
    ["map[string]int64", []],
  ])("tells whether JSON decoded into %s loses an ID", async (type, losses) => {
    const source = `var v ${type}\n_ = json.Unmarshal([]byte(\`{"id": 693443841357266945}\`), &v)`;
    expect((await lastView(source)).losses).toEqual(losses);
  });
});

describe("bytes and bits", () => {
  it("puts each byte where a DataView does", async () => {
    const property = fc.asyncProperty(fc.nat(2 ** 31), fc.boolean(), async (value, isLittle) => {
      const bytes = new Uint8Array(4);
      new DataView(bytes.buffer).setUint32(0, value, isLittle);
      const order = `binary.${isLittle ? "Little" : "Big"}Endian`;
      const views = await viewsOf(`_ = ${order}.Uint32(${order}.AppendUint32(nil, ${value}))
        _ = binary.Write(new(bytes.Buffer), ${order}, uint32(${value}))`);
      const drawn = views.filter(({ verdict }) => /^(reads|writes)/.test(verdict)).map((view) => rowsOf(view));
      expect(drawn).toHaveLength(3);
      for (const rows of drawn) {
        expect(rows.bytes.toLowerCase()).toBe(Buffer.from(bytes).toString("hex"));
        expect(parseInt(rows.number, 16)).toBe(value);
      }
    });
    await fc.assert(property, { ...SETTINGS, numRuns: 20 });
  });

  it("splits an integer into a float's fields", async () => {
    const view = await lastView("_ = math.Float32frombits(0xC0D00000)");
    expect([view.verdict, rowsOf(view, "exponent").float32]).toEqual(["reads the same bits as -6.5", "10000001"]);
  });

  it("sets the digits of an octal literal over their bits", async () => {
    const view = await viewOf("mode := 0o754", "mode");
    expect(rowsOf(view)).toEqual({ digits: "  7  5  4", bits: "111101100" });
  });

  it("sets the one rounding of math.FMA beside two", async () => {
    const view = await lastView("_ = math.FMA(10, 0.1, -1)");
    expect(view.sentence).toContain("Rounding the product first would give 0.");
    expect(rowsOf(view, "changed").product).toBe("01");
    expect(pictureOf(view, "digits").rows.map(({ label }) => label)).toEqual(["Exact", "Fused", "Unfused"]);
  });

  it("draws math.FMA of any floats", async () => {
    const floats = fc.constantFrom("0", "-z", "0.1", "-3", "1e308", "-1e308", "5e-324", "1e-200", "1/z", "z/z");
    const property = fc.asyncProperty(floats, floats, floats, async (...operands) => {
      await lastView(`z := 0.0\n_ = z\n_ = math.Float64bits(math.FMA(${operands.join(", ")}))`);
    });
    await fc.assert(property, SETTINGS);
  });
});

it("copes with arguments that come all at once, or are nil", async () => {
  const source = `func pair() (string, int) { return "0.1", 64 }
    func main() {
      strconv.ParseFloat(pair())
      fmt.Printf(pair())
      fmt.Printf("%.1f %*d %[9]d %", []any{0.25}...)
      fmt.Printf("%.1f %v %.*f", nil, []float64(nil))
      fmt.Sscan("1", 5)
      json.Unmarshal([]byte("0.1"), nil)
      binary.Write(io.Discard, binary.BigEndian, "text")
      fmt.Println("done")
    }`;
  expect((await lastView(source)).sentence).toContain("done");
});
