export { runProgram } from "./pipeline.ts";
export { traceProgram, traceWindow } from "./traced-runs.ts";
export type { Diagnostic, Outcome, RunOptions, RunResult, StepWindow, Trace } from "./result.ts";
export type { Loss, Step } from "./run/step.ts";
export type { Span } from "./syntax/source.ts";
export { type Target, targets } from "./target.ts";
export { pointedBits } from "./figures/binary-point.ts";
export { adjacentFloat, floatText, readProduct } from "./figures/chosen-float.ts";
export { landing, modfText, type RoundingMode, wholeNumbersAround } from "./figures/rounding-modes.ts";
export { type BoxedValue, shiftReadings, shiftRoads } from "./figures/shifts.ts";
export { type Sum, sumTable } from "./figures/sums.ts";
export { type BitField, fillBits, flipBit, readBits } from "./explain/read-bits.ts";
export type { BitRun, Columns, DigitRow, Line, Picture, StepView, StoredValue } from "./explain/view.ts";
export { explainTrace, explainWindow, type ViewWindow, type Walkthrough } from "./explain/walkthrough.ts";
export { failureOf } from "./failure.ts";
export { limits } from "./limits.ts";
export { decodeSource } from "./syntax/decode.ts";
export type { Parting, StepQuery, StepSearch } from "./result.ts";
export type {
  ChainLink,
  ErrorPoint,
  Explanation,
  Finding,
  FindingKind,
  Fix,
  PrintedNumber,
  Selection,
  ValueExplanation,
} from "./findings/explanation.ts";
export { allFormats, type FormatName } from "./inspect/formats.ts";
export { entryOfBits, inspect } from "./inspect/inspect.ts";
export { type ExplorerState, readLink, writeLink } from "./inspect/link.ts";
export { readEntry } from "./inspect/read-entry.ts";
export type { Choice, Entry, Reading, Remark } from "./inspect/reading.ts";
export { plainSubject, type Subject, subjectOf } from "./inspect/subject.ts";
export type { Accuracy, Anatomy, Conversion, GoCode, Inspection, Neighbour } from "./inspect/view.ts";
export { farthestZoom, zoomedLine } from "./inspect/zoomed-line.ts";
export { damagedLink, type Link, readLinkFields, writeLinkFields } from "./versioned-link.ts";
export { evaluateExpression, explainProgram, explainValue, findParting, findStep } from "./analysis.ts";
export { meaningOfBits } from "./inspect/bits-meaning.ts";
export { adjacentTinyFloat, readTinyFloat, type TinyFloat, tinyFloatSizes } from "./figures/tiny-float.ts";
export { shiftByte, type ShiftedByte, type ShiftOperator } from "./figures/integers/byte-shift.ts";
export { asByte, type ByteSum, byteSum } from "./figures/integers/byte-sum.ts";
export { channelBytes } from "./figures/integers/colour-channel.ts";
export { bothReadings, type IntegerReading } from "./figures/integers/readings.ts";
export { fullReading, scaleReading, type Scaling, scalingCorners } from "./figures/integers/scaling.ts";
