import { seededRandom } from "../../support/random.ts";

type Field = string | number | bigint;

const PRIMES = [3n, 5n, 7n, 13n, 17n, 41n, 97n, 257n, 65537n, 998244353n, 2n ** 61n - 1n, 2n ** 255n - 19n].concat(
  2n ** 224n - 2n ** 96n + 1n,
  2n ** 64n - 2n ** 32n + 1n,
);
/** Each passes Miller-Rabin to base 2, or the Lucas test. The last two are squares. */
const PSEUDOPRIMES = [8321n, 42799n, 49141n, 3215031751n, 3825123056546413051n, 318665857834031151167461n].concat(
  [5777n, 10877n, 27971n, 29681n, 30739n, 31631n, 39059n, 72389n, 73919n, 75077n],
  [1093n ** 2n, 3511n ** 2n],
);
const PRECISIONS = [0, 1, 2, 3, 5, 10, 23, 24, 25, 31, 32, 33, 52, 53, 54, 63, 64, 65, 100, 113, 128, 200, 256, 1000];
const FORMAT_EDGES = [
  -1076, -1075, -1074, -1073, -1022, -151, -150, -149, -148, -126, 63, 64, 65, 128, 129, 1024, 1025,
];
const EXPONENT_EDGES = [2 ** 31 - 1, 2 ** 31 - 2, -(2 ** 31), 1 - 2 ** 31, 2 ** 30, -(2 ** 30)];
const SCRAPS = "0 0 1 7 9 12 00 _ _ . . e E p + - / 0x 0X 0b 0o f F z Z é Inf inf e-3 e+1_0 p4".split(" ").concat(" ");

/** Makers of one line each for the driver, by the type that they test. */
export function caseMakers(seed: number) {
  const { below, pick, bits, integer: edgeInteger, floatBits } = seededRandom(seed);
  const oneOf = <Item>(...makers: (() => Item)[]) => pick(makers)();
  const between = (least: number, most: number) => least + below(most - least + 1);
  const repeat = (count: number, make: () => Field) => Array.from({ length: count }, make).join("");
  const sign = () => pick(["", "", "-"]);
  const aliasing = () => pick(["none", "none", "none", "z=x", "z=y", "x=y", "all"]);

  const integer = () =>
    oneOf(
      () => BigInt(between(-3, 12)),
      () => edgeInteger(65, true),
      () => edgeInteger(130, true),
      () => edgeInteger(400, true),
      () => edgeInteger(66, true) << BigInt(below(130)),
    );
  const positive = () => BigInt(String(integer()).replace("-", "")) || 1n;
  const decimal = () => `${sign()}${below(10 ** between(1, 6))}.${repeat(below(20), () => pick([0, 5, 9, below(10)]))}`;
  const numeral = () =>
    oneOf(
      () => repeat(below(6), () => pick(SCRAPS)),
      () => `${sign()}${pick(["", "0", "0x", "0b", "0o"])}${repeat(between(1, 30), () => pick([0, 1, 1, 1, 0, 7]))}`,
      () => `${decimal()}e${between(-400, 400)}`,
      () => `${sign()}0x${bits(40).toString(16)}.${bits(20).toString(16)}${pick(["", `p${between(-90, 90)}`])}`,
      () => `${integer()}${pick(SCRAPS)}${pick(["", integer()])}`.replace(/([eEp].*\d{3})\d+/, "$1"),
      decimal,
    );
  const format = (verbs: string) =>
    `%${repeat(below(4), () => pick([..."+-# 0"]))}${pick(["", "", between(1, 40)])}` +
    `${pick(["", "", ".", `.${below(30)}`])}${pick([...verbs])}|`;

  const rational = () =>
    oneOf(
      () => `${integer()}/${positive()}`,
      () => `${between(-30, 30)}/${between(1, 60)}`,
      () => `${integer() * 720n}/${positive() * 5040n}`,
      () => `${between(-30, 30) * 6}:${between(1, 30) * 4}`,
      () => `${edgeInteger(56, true)}p${pick(FORMAT_EDGES) - pick([0, 1, 24, 25, 53, 54])}`,
      () => pick(["unset", "0", "1", String(integer())]),
      decimal,
    );

  const setting = () => `${pick([pick(PRECISIONS), between(1, 140)])} ${below(6)}`;
  const binary = (exponent: number) => {
    const digits = oneOf(positive, () => (1n << BigInt(between(1, 70))) - 1n).toString(2);
    return `${sign()}0b.${digits}p${exponent}`;
  };
  const ordinary = () =>
    oneOf(
      () => `${setting()} ${pick(["0", "-0", "Inf", "-Inf", "1", "-1", "0.5", "1.5", "2.5", "1e21", "1e-5", "9.5"])}`,
      () => `${setting()} ${binary(between(-8, 70))}`,
      () => `${setting()} ${binary(between(-300, 300))}`,
      () => `${setting()} ${binary(pick(FORMAT_EDGES))}`,
      () => `${setting()} ${decimal()}`,
      () => `${setting()} ${sign()}1e${between(-30, 30)}`,
    );
  const extreme = () => `${setting()} ${binary(pick(EXPONENT_EDGES))}`;
  const float = () => (below(8) === 0 ? extreme() : ordinary());
  const receiver = () => pick([setting(), setting(), "0 0"]);

  const line = (...fields: Field[]) => fields.join("\t");
  const intLine = (name: string, x: Field = integer(), y: Field = integer(), ...rest: Field[]) =>
    line(`Int.${name}`, aliasing(), between(-9, 9), x, y, ...rest);
  const distinct = (text: string) => text.replace(/\t(x=y|all)\t/, "\tnone\t");
  const ratLine = (name: string, ...rest: Field[]) =>
    line(`Rat.${name}`, aliasing(), "7/3", rational(), rational(), ...rest);
  const floatLine = (name: string, x: Field = float(), y: Field = float(), ...rest: Field[]) =>
    line(`Float.${name}`, aliasing(), receiver(), x, y, ...rest);

  // Go takes seconds to add operands that are 2^31 bits apart.
  function nearbyTerms() {
    const exponent = pick([...EXPONENT_EDGES, 0, 1]);
    const value = binary(exponent);
    return [`${setting()} ${value}`, `${setting()} ${pick([value, binary(exponent)])}`];
  }

  return {
    Int: [
      () => intLine(pick(["Add", "Sub", "Mul", "And", "AndNot", "Or", "Xor"])),
      () => intLine(pick(["Quo", "Rem", "Div", "Mod", "QuoRem", "DivMod"])),
      () => intLine(pick(["Unary", "Inspect", "Bytes", "Sqrt", "Rand"])),
      () => intLine(pick(["GCD", "ModInverse", "Jacobi"])),
      () => ((common) => intLine("GCD", common * edgeInteger(900, true), common * edgeInteger(900, true)))(positive()),
      () => intLine("Sqrt", positive() ** 2n + BigInt(between(-1, 1))),
      () => distinct(intLine("Exp", integer(), between(-2, 12), pick(["nil", 0]))),
      () => intLine("Exp", integer(), integer(), integer() || 7n),
      () => distinct(intLine("ModSqrt", integer(), pick(PRIMES))).replace("z=y", "none"),
      () =>
        intLine("Prime", pick([integer(), bits(20), pick(PRIMES), pick(PSEUDOPRIMES), pick(PRIMES) * pick(PRIMES)])),
      () => intLine(pick(["Range", "Binomial"]), between(-30, 90), between(-30, 90)),
      () => intLine("Shift", integer(), 0, below(200)),
      () => intLine("SetBit", integer(), 0, between(-1, 140), pick([0, 0, 1, 1, 1, 2])),
      () => intLine("Fill", integer(), 0, below(20)),
      () => intLine("Text", integer(), 0, between(1, 63)),
      () => intLine("Format", integer(), 0, format("bodxXOsvfc")),
      () => intLine("Parse", 0, 0, numeral(), pick([0, 0, 0, 10, 16, 2, 8, 36, 62, 1])),
      () => intLine("Scan", 0, 0, numeral(), `%${pick(["", "", 3])}${pick([..."bodxXsvvvf"])}`),
    ],
    Rat: [
      () => ratLine(pick(["Add", "Sub"])),
      () => ratLine(pick(["Mul", "Quo"])),
      () => ratLine(pick(["Unary", "Inspect", "Marshal"])),
      () => ratLine("Nearest"),
      () => ratLine("SetFloat64", floatBits(64)),
      () => ratLine("SetFrac", integer(), integer()),
      () => ratLine("FloatString", between(-1, 25)),
      () => ratLine("Parse", numeral()),
      () => ratLine("Scan", numeral(), `%${pick([..."efgvvvd"])}`),
    ],
    "Float arithmetic": [
      () => floatLine(pick(["Add", "Sub"]), ordinary(), ordinary()),
      () => floatLine(pick(["Add", "Sub"]), ...nearbyTerms()),
      () => floatLine("Mul"),
      () => floatLine("Quo"),
      () => floatLine("Sqrt", float().replace(pick([" -", " -", " +"]), " ")),
      () => floatLine(pick(["Set", "Copy", "Abs", "Neg", "MantExp", "Gob"])),
      () => floatLine("Inspect", ...pick([nearbyTerms(), []])),
      () => floatLine("Machine"),
      () => floatLine("Exact", ordinary()),
      () => floatLine("SetMantExp", float(), float(), pick([between(-99, 99), pick(EXPONENT_EDGES)])),
      () => floatLine("SetPrec", float(), float(), pick(PRECISIONS)),
      () => floatLine("SetFloat64", float(), float(), floatBits(64)),
      () => floatLine("SetInt", float(), float(), integer()),
      () => floatLine("SetRat", float(), float(), rational()),
    ],
    "Float text": [
      () => floatLine("Text", ordinary(), "0 0", pick([..."eEfgGz"]), between(-1, 25)),
      () => floatLine("Text", ordinary(), "0 0", pick([..."efg"]), -1),
      () => floatLine("Text", float(), "0 0", pick([..."bpxx"]), between(-2, 18)),
      () => floatLine("Format", ordinary(), "0 0", format("beEfFgGxXvvsd")),
      () => floatLine("Parse", "0 0", "0 0", numeral(), pick([0, 0, 0, 10, 16, 2, 8, 7])),
      () => floatLine("Parse", "0 0", "0 0", `${decimal()}e${edgeInteger(pick([12, 31, 33, 66]), true)}`, 10),
      () => floatLine("Scan", "0 0", "0 0", numeral()),
    ],
  };
}
