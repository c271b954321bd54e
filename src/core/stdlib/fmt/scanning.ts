import type { Binding, Host } from "../../run/library.ts";
import { elementsOf, type Boxed, type Closure, type Slice, type Value } from "../../run/values.ts";
import type { GoString } from "../../syntax/utf8.ts";
import { boxedPointer, newError } from "../new-error.ts";
import { byteSliceOf } from "../streams.ts";
import { isSpace } from "../unicode/runes.ts";
import { sourceOfReader, sourceOfText, type RuneSource } from "./rune-sources.ts";
import { reachesEndOfLine, verbsOf } from "./scan-format.ts";
import { ScanInput, type NewlineRole } from "./scan-input.ts";
import { scanOperand } from "./scan-operand.ts";

type Variadic = Slice | null;
type Receiver = [ScanInput];

export function bind(host: Host): Record<string, Binding> {
  const scan = (source: RuneSource, newlineRole: NewlineRole, operands: Variadic, format?: GoString): Value =>
    scanOperands(new ScanInput(host, source, newlineRole), elementsOf(operands), format);
  const stdin = (): RuneSource =>
    sourceOfReader(host, boxedPointer(host.type("os", "File"), host.variable("os", "Stdin") as Value[] | null));
  return {
    Scan: (operands: Variadic) => scan(stdin(), "space", operands),
    Scanln: (operands: Variadic) => scan(stdin(), "end", operands),
    Scanf: (format: GoString, operands: Variadic) => scan(stdin(), "literal", operands, format),
    Sscan: (text: GoString, operands: Variadic) => scan(sourceOfText(host, text), "space", operands),
    Sscanln: (text: GoString, operands: Variadic) => scan(sourceOfText(host, text), "end", operands),
    Sscanf: (text: GoString, format: GoString, operands: Variadic) =>
      scan(sourceOfText(host, text), "literal", operands, format),
    Fscan: (reader: Boxed | null, operands: Variadic) => scan(sourceOfReader(host, reader), "space", operands),
    Fscanln: (reader: Boxed | null, operands: Variadic) => scan(sourceOfReader(host, reader), "end", operands),
    Fscanf: (reader: Boxed | null, format: GoString, operands: Variadic) =>
      scan(sourceOfReader(host, reader), "literal", operands, format),
    "ss.ReadRune": ([input]: Receiver) => input.read(),
    "ss.UnreadRune": ([input]: Receiver) => {
      input.putBack();
      return null;
    },
    "ss.SkipSpace": ([input]: Receiver) => {
      input.skipSpace();
    },
    "ss.Token": ([input]: Receiver, skipsSpace: boolean, test: Closure | null) => token(input, skipsSpace, test),
    "ss.Width": ([{ width }]: Receiver) => [width ?? 0, width !== undefined],
    "ss.Read": () => [0, newError(host, "ScanState's Read should not be called. Use ReadRune")],
  };
}

export function scanOperands(
  input: ScanInput,
  operands: readonly (Boxed | null)[],
  format: GoString | undefined,
): Value {
  let count = 0;
  try {
    if (format === undefined) {
      for (; count < operands.length; count++) scanOperand(input, "v", operands[count]);
      if (input.newlineRole === "end" && !reachesEndOfLine(input)) throw input.failure("expected newline");
    } else {
      for (const { verb, rest } of verbsOf(input, format)) {
        if (count === operands.length) throw input.failure(`too few operands for format '%${rest}'`);
        scanOperand(input, verb, operands[count]);
        count++;
      }
      if (count < operands.length) throw input.failure("too many operands");
    }
    return [count, null];
  } catch (thrown) {
    return [count, input.causeOf(thrown)];
  }
}

function token(input: ScanInput, skipsSpace: boolean, test: Closure | null): Value {
  try {
    if (skipsSpace) input.skipSpace();
    const text = input.takeWhile((rune) => (test ? test.invoke([rune]) === true : !isSpace(rune)));
    return [byteSliceOf(input.host, text), null];
  } catch (thrown) {
    return [null, input.causeOf(thrown)];
  }
}
