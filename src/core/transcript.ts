import type { Stream } from "./run/machine.ts";
import { bytesOfGoString, type GoString } from "./syntax/utf8.ts";

const NOT_ASCII = /[\u0080-\u00ff]/;

/** What a run has printed, as text. A character may arrive a byte at a time. */
export class Transcript {
  stdout: string = "";
  stderr: string = "";
  output: string = "";

  private lastPiece: string = "";
  /** Made once a stream has had more than ASCII. */
  private readonly decoders: Partial<Record<Stream, TextDecoder>> = {};

  write(stream: Stream, bytes: GoString): void {
    if (NOT_ASCII.test(bytes)) this.decoders[stream] ??= new TextDecoder("utf-8", { ignoreBOM: true });
    this.append(stream, this.decoders[stream]?.decode(bytesOfGoString(bytes), { stream: true }) ?? bytes);
  }

  /** Shows a character that was left unfinished as U+FFFD. */
  finish(): void {
    for (const stream of ["stdout", "stderr"] as const) this.append(stream, this.decoders[stream]?.decode() ?? "");
  }

  /** The output from an offset on. Slicing a string that is still growing copies all of it, so that is avoided. */
  since(offset: number): string {
    const length = this.output.length - offset;
    if (length === 0) return "";
    return length === this.lastPiece.length ? this.lastPiece : this.output.slice(offset);
  }

  private append(stream: Stream, text: string): void {
    this[stream] += text;
    this.output += text;
    this.lastPiece = text;
  }
}
