import { LimitReached, limits } from "../limits.ts";
import type { Problem, Span } from "../syntax/source.ts";
import type { GoString } from "../syntax/utf8.ts";
import type { Target } from "../target.ts";
import { reachableBytes } from "./memory.ts";
import type { GoPanic } from "./panics.ts";
import type { Value } from "./values.ts";

/** A call's variables and temporary values, each in a slot chosen when the function was compiled. */
export type Frame = Value[];

export type Stream = "stdout" | "stderr";

export interface MachineSettings {
  readonly target: Target;
  readonly milliseconds: number;
  readonly readInput: () => GoString;
  readonly write: (stream: Stream, bytes: GoString) => void;
}

/** How much work passes between two looks at the clock. */
const FUEL = 2048;
/** A program that stays near the memory limit is measured again only after allocating this much. */
const LEAST_HEADROOM = limits.memoryBytes / 4;

/** The changing state of one run, and the guards that keep it within the limits. */
export class Machine {
  readonly settings: MachineSettings;
  readonly stack: Frame[] = [];
  /** What package-level variables keep alive. */
  readonly globals: Value[] = [];
  readonly notes: Problem[] = [];
  /** The call that began last. */
  site: Span = { start: 0, end: 0 };
  /** The panic that `recover` can stop, when called with a stack of this depth. */
  recoverable: { readonly panic: GoPanic; readonly depth: number } | undefined;

  /** Hears of every note, repeated ones too. */
  onNote: ((message: string) => void) | undefined;

  private fuel: number = FUEL;
  private headroom: number = limits.memoryBytes;
  private written: number = 0;
  private deadline: number;
  private readonly noted: Map<string, Set<number>> = new Map();

  constructor(settings: MachineSettings) {
    this.settings = settings;
    this.deadline = performance.now() + settings.milliseconds;
  }

  spend(units: number): void {
    if ((this.fuel -= units) > 0) return;
    this.fuel = FUEL;
    if (performance.now() > this.deadline) throw new LimitReached("time");
  }

  /** The time that someone takes to type input does not count. */
  whileWaiting<Result>(wait: () => Result): Result {
    const started = performance.now();
    const result = wait();
    this.deadline += performance.now() - started;
    return result;
  }

  /** Garbage must not count, so what is alive is measured whenever the limit may have been passed. */
  allocate(bytes: number): void {
    this.spend(Math.min(bytes / 64, FUEL) | 0);
    if ((this.headroom -= bytes) >= 0) return;
    const room = limits.memoryBytes - bytes;
    const left = room < 0 ? room : room - reachableBytes([this.globals, this.stack], room);
    if (left < 0) throw new LimitReached("memory");
    this.headroom = Math.max(left, LEAST_HEADROOM);
  }

  write(stream: Stream, bytes: GoString): void {
    const room = limits.outputBytes - this.written;
    const allowed = bytes.slice(0, room);
    this.written += allowed.length;
    if (allowed) this.settings.write(stream, allowed);
    if (bytes.length > room) throw new LimitReached("output");
  }

  /** Keeps one note for each place and text. */
  note(span: Span, message: string): void {
    this.onNote?.(message);
    const places = this.noted.get(message) ?? new Set();
    if (places.has(span.start)) return;
    this.noted.set(message, places.add(span.start));
    this.notes.push({ span: { start: span.start, end: span.end }, message });
  }
}
