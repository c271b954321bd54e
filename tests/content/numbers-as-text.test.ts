import { expect, test } from "vitest";
import { type Claims, testClaims } from "./claims.ts";

const DECLARATIONS = `
func asFloat(text string) float64 { return math.Float64frombits(binary.BigEndian.Uint64([]byte(text))) }

func scanned(text string) (n int) {
	fmt.Sscan(text, &n)
	return n
}

func encoded(value any) string {
	data, _ := json.Marshal(value)
	return string(data)
}

func parsed(text string, size int) string {
	x, err := strconv.ParseFloat(text, size)
	return fmt.Sprint(x, err != nil)
}`;

const CLAIMS: Claims = {
  "printing-floats": [
    ["the exponent starts at a million", 'fmt.Sprint(999999.0, 1000000.0) == "999999 1e+06"'],
    ["the exponent starts below 0.0001", 'fmt.Sprint(0.0001, 0.00009) == "0.0001 9e-05"'],
    ["sixteen digits name the neighbour", "math.Nextafter(0.3, 1) == 0.30000000000000004"],
    ["the float after 0.0003 has twenty decimals", 'len(fmt.Sprint(math.Nextafter(0.0003, 1)))-len("0.") == 20'],
    ["%12.6g wastes columns", 'fmt.Sprintf("%12.6g", 1234.567890123) == "     1234.57"'],
    ["a larger precision overflows", 'len(fmt.Sprintf("%12.7g", -1234567890123.0)) > 12'],
  ],
  "parsing-numbers": [
    ["a line ending is refused", 'parsed("4\\n", 64) == "0 true" && parsed("4\\r", 64) == "0 true"'],
    ["a size of 32 rounds to a float32", 'parsed("0.1", 32) == "0.10000000149011612 false"'],
    ["too large gives infinity and an error", 'parsed("1e400", 64) == "+Inf true"'],
    ["the words are accepted", 'parsed("NaN", 64) == "NaN false" && parsed("Inf", 64) == "+Inf false"'],
    ["Sscan guesses the base", 'scanned("010") == 8 && scanned("0007") == 7'],
  ],
  "text-is-not-bits": [
    ["the digits and the point have these codes", 'fmt.Sprintf("% x", "09.-") == "30 39 2e 2d"'],
    ["the eighth character is a 6", `"1575455669.4"[7] == '6'`],
    ["eight digits make a tiny float", 'asFloat("00000000") > 1e-76 && asFloat("99999999") < 1e-32'],
    ["everyday floats have the top byte 40", "math.Float64bits(2)>>56 == 0x40 && math.Float64bits(131071)>>56 == 0x40"],
  ],
  "numbers-in-json": [
    ["the encoder avoids an exponent below 1e21", 'encoded([]float64{1e20, 1e21}) == "[100000000000000000000,1e+21]"'],
    ["over a hundred IDs share the float", "float64(693443841357266944-60) == float64(693443841357266944+60)"],
    ["the shortest digits are the same float", "float64(693443841357267000) == float64(693443841357266945)"],
  ],
};

testClaims(CLAIMS, DECLARATIONS);

test("JavaScript changes the ID unless it is a string", () => {
  const passOn = (text: string) => JSON.stringify(JSON.parse(text));
  expect(passOn("693443841357266945")).toBe("693443841357267000");
  expect(passOn('"693443841357266945"')).toBe('"693443841357266945"');
});
