import { toInteger, type Integer } from "../../number/integer.ts";
import type { Host } from "../../run/library.ts";
import { Opaque, type Boxed } from "../../run/values.ts";
import { promisedMethod } from "../methods.ts";

export const WORD = 2 ** 32;

const halves = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Random bits, 64 at a time. A draw lands in two halves, so that the common paths never make a BigInt. */
export abstract class Stream extends Opaque {
  high: number = 0;
  low: number = 0;

  abstract advance(): void;

  byteSize(): number {
    return 64;
  }

  /** The latest draw. */
  bits(): bigint {
    return (BigInt(this.high) << 32n) | BigInt(this.low);
  }

  /** The high half keeps the sign of the value. */
  protected hold(value: Integer): void {
    halves.setBigUint64(0, BigInt(value));
    this.high = value < 0 ? halves.getInt32(0) : halves.getUint32(0);
    this.low = halves.getUint32(4);
  }

  nextInteger(): Integer {
    this.advance();
    return toInteger(this.bits());
  }
}

/** Draws by calling a method of the program's own `Source`. */
export class CalledStream extends Stream {
  private readonly call: () => Integer;

  constructor(host: Host, source: Boxed | null, methodName: string) {
    super();
    this.call = () => {
      // A source that always gives the same number can be rejected for ever.
      host.spend(10);
      return promisedMethod(host, source, methodName).invoke() as Integer;
    };
  }

  advance(): void {
    this.hold(this.call());
  }
}
