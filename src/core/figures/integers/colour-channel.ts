import { storedBits } from "./readings.ts";

export interface ChannelBytes {
  readonly bits: string;
  /** `uint8(channel >> 8)` */
  readonly high: number;
  /** `uint8(channel)` */
  readonly low: number;
}

/** The two ways to cut a 16-bit colour channel down to a byte. */
export function channelBytes(channel: number): ChannelBytes {
  return { bits: storedBits(channel, 16), high: channel >> 8, low: channel & 0xff };
}
