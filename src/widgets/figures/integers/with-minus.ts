/** A number as it is set in a sentence, with a minus sign in place of Go's hyphen. */
export function withMinus(value: bigint | number): string {
  return String(value).replace("-", "−");
}
