import * as v from "valibot";
import { type Attempt, isAttempt } from "../progress/attempt.ts";
import type { Slot } from "../progress/shelf.ts";
import { NEW_SCHEDULE, type Schedule } from "./schedule.ts";

/** What the reader has left out, so that a new chapter starts out included. */
export interface Selection {
  readonly leftOut: readonly string[];
  readonly includesCode: boolean;
}

/** One tab's run of practice questions. */
export interface Sitting {
  readonly schedule: Schedule;
  /** Of the question on show, from 1. */
  readonly number: number;
  readonly tried: number;
  readonly rightFirstTime: number;
  readonly current?: { readonly id: string; readonly attempt: Attempt };
}

export const EVERYTHING: Selection = { leftOut: [], includesCode: true };
export const NEW_SITTING: Sitting = { schedule: NEW_SCHEDULE, number: 0, tried: 0, rightFirstTime: 0 };

const names = v.array(v.string());
const selectionSchema = v.object({ leftOut: names, includesCode: v.boolean() });
const sittingSchema = v.object({
  schedule: v.object({ recent: names, asked: names, skipped: names, isReturn: v.boolean() }),
  number: v.number(),
  tried: v.number(),
  rightFirstTime: v.number(),
  current: v.optional(v.object({ id: v.string(), attempt: v.custom<Attempt>(isAttempt) })),
});

export const selectionSlot: Slot<Selection> = { name: "practice", accepts: (value) => v.is(selectionSchema, value) };
export const sittingSlot: Slot<Sitting> = { name: "sitting", accepts: (value) => v.is(sittingSchema, value) };
