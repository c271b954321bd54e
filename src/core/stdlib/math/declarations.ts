const CONSTANTS = `
const (
	E = 2.71828182845904523536028747135266249775724709369995957496696763
	Pi = 3.14159265358979323846264338327950288419716939937510582097494459
	Phi = 1.61803398874989484820458683436563811772030917980576286213544862
	Sqrt2 = 1.41421356237309504880168872420969807856967187537694807317667974
	SqrtE = 1.64872127070012814684865078781416357165377610071014801157507931
	SqrtPi = 1.77245385090551602729816748334114518279754945612238712821380779
	SqrtPhi = 1.27201964951406896425242246173749149171560804184009624861664038
	Ln2 = 0.693147180559945309417232121458176568075500134360255254120680009
	Ln10 = 2.30258509299404568401799145468436420760110148862877297603332790
	Log2E, Log10E = 1 / Ln2, 1 / Ln10

	SmallestNonzeroFloat32, MaxFloat32 = 0x1p-149, 0x1.fffffep127
	SmallestNonzeroFloat64, MaxFloat64 = 0x1p-1074, 0x1.fffffffffffffp1023

	MinInt8, MaxInt8, MaxUint8 = -0x80, 0x7f, 0xff
	MinInt16, MaxInt16, MaxUint16 = -0x8000, 0x7fff, 0xffff
	MinInt32, MaxInt32, MaxUint32 = -0x80000000, 0x7fffffff, 0xffffffff
	MinInt64, MaxInt64, MaxUint64 = -0x8000000000000000, 0x7fffffffffffffff, 0xffffffffffffffff

	// A shift count is the one place where a typed constant leaves its result untyped.
	MaxUint = 1<<(32+32*(^uint(0)>>63)) - 1
	MaxInt = MaxUint / 2
	MinInt = -MaxInt - 1
)
`;

/** The functions that do not simply take one float64 to another. */
const SIGNATURES = `
func Atan2(y, x float64) float64
func Copysign(f, sign float64) float64
func Dim(x, y float64) float64
func FMA(x, y, z float64) float64
func Float32bits(f float32) uint32
func Float32frombits(b uint32) float32
func Float64bits(f float64) uint64
func Float64frombits(b uint64) float64
func Frexp(f float64) (frac float64, exp int)
func Hypot(p, q float64) float64
func Ilogb(x float64) int
func Inf(sign int) float64
func IsInf(f float64, sign int) bool
func IsNaN(f float64) (is bool)
func Jn(n int, x float64) float64
func Ldexp(frac float64, exp int) float64
func Lgamma(x float64) (lgamma float64, sign int)
func Max(x, y float64) float64
func Min(x, y float64) float64
func Mod(x, y float64) float64
func Modf(f float64) (integer float64, fractional float64)
func NaN() float64
func Nextafter(x, y float64) (r float64)
func Nextafter32(x, y float32) (r float32)
func Pow(x, y float64) float64
func Pow10(n int) float64
func Remainder(x, y float64) float64
func Signbit(x float64) bool
func Sincos(x float64) (sin, cos float64)
func Yn(n int, x float64) float64
`;

/** For `math.sqrt` Go says "not exported" instead of "undefined", as it has a private twin. These are amd64's. */
const HAS_PRIVATE_TWIN =
  /^func (a?(sin|cos|tan)h?|atan2|cbrt|erfc?|exp2|expm1|frexp|ldexp|log10|log1p|log2|mod|pow|remainder|sqrt)\(/;

export function declarePackage(unaryNames: readonly string[]): string {
  const functions = [...SIGNATURES.split("\n"), ...unaryNames.map((name) => `func ${name}(x float64) float64`)];
  const twins = functions.map((line) => line.toLowerCase()).filter((line) => HAS_PRIVATE_TWIN.test(line));
  return ["package math", CONSTANTS, ...functions, ...twins].join("\n");
}
