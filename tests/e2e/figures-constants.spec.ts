import { expect } from "@playwright/test";
import { openFigure } from "./figure-page.ts";
import { test } from "./site.ts";

test("a typed-in constant is tried against every type, with either size of int", async ({ page }) => {
  const figure = await openFigure(page, "untyped-constants", "One constant tried against every type");
  await expect(figure).toContainText("int8 out of range");
  await figure.getByRole("textbox").fill("1<<31 + 1");
  await expect(figure).toContainText("float32 rounded 2147483648");
  await figure.getByRole("radio", { name: "64 bits" }).press("ArrowRight");
  await expect(figure).toContainText("(untyped int constant 2147483649) as int value in assignment (overflows)");
  await figure.getByRole("textbox").fill("1 << 512");
  await expect(figure).toContainText("Go says: constant shift overflow");
});

test("the compiler keeps what the processor loses", async ({ page }) => {
  const figure = await openFigure(page, "exact-constant-arithmetic", "Compile time beside run time");
  await expect(figure).toContainText("The constant prints 1. Variables give 0.");
  await figure.getByRole("button", { name: "1e1000 / 1e999" }).press("Enter");
  await expect(figure).toContainText("The constant prints 10. Variables give NaN.");
});

test("one more zero crosses the edge of exact constants", async ({ page }) => {
  const figure = await openFigure(page, "limits-of-constants", "Where constants stop being exact");
  await figure.getByRole("button", { name: "1232" }).press("Enter");
  await expect(figure).toContainText("takes 4093 bits");
  await expect(figure).toContainText("keeps every bit, and prints 1");
  await figure.getByRole("slider").press("ArrowRight");
  await expect(figure).toContainText("keeps 512 bits, and prints 0");
});

test("the two traces part or agree as the operands change", async ({ page }) => {
  const figure = await openFigure(page, "constant-or-variable", "An untyped trace beside a typed one");
  await expect(figure).toContainText("different floats, 9.12 and 9.120000000000001");
  await figure.getByRole("textbox", { name: "First" }).fill("913");
  await expect(figure).toContainText("the typed one rounds twice. Both end on the same float, 9.13.");
});

test("the arrow keys push a bit out of the box", async ({ page }) => {
  const figure = await openFigure(page, "max-uint64", "A shift and a 64-bit box");
  await expect(figure).toContainText("one<<64 = 0 the bit falls off");
  await expect(figure).toContainText("1<<64 - 1 = 18446744073709551615 fits");
  await figure.getByRole("slider").press("ArrowRight");
  await expect(figure).toContainText("1<<65 - 1 = 36893488147419103231 too wide: does not compile");
  await figure.getByRole("button", { name: "One less" }).press("Enter");
  await page.keyboard.press("Enter");
  await expect(figure).toContainText("one<<63 = 9223372036854775808 fits");
});

test("the parse trees follow the count", async ({ page }) => {
  const figure = await openFigure(page, "max-uint64", "Two parse trees");
  await expect(figure.locator("dd")).toHaveText([
    "18446744073709551616",
    "18446744073709551615",
    "63",
    "9223372036854775808",
    "-9223372036854775808",
  ]);
  await figure.getByRole("slider").press("ArrowRight");
  await expect(figure.locator("dd")).toHaveText([
    "36893488147419103232",
    "36893488147419103231",
    "64",
    "undefined",
    "1",
  ]);
});
