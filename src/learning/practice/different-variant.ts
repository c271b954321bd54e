import type { Question } from "../exercises/question.ts";
import { fingerprintOf } from "../progress/attempt.ts";

/** After this many repeats, one that the reader saw some time ago will do. */
const TRIES_FOR_UNSEEN = 12;
const MOST_TRIES = 100;

/**
 * The first variant from `seed` on that is not among the fingerprints `seen`, or at least is not the last of them.
 * Neighbouring seeds often draw the same numbers.
 */
export async function differentVariant(
  make: (seed: number) => Promise<Question>,
  seed: number,
  seen: readonly string[],
): Promise<Question> {
  let secondBest: Question | undefined;
  for (let tries = 0; ; tries++) {
    const question = await make(seed + tries);
    const fingerprint = fingerprintOf(question);
    if (!question.isGenerated || !seen.includes(fingerprint)) return question;
    if (fingerprint !== seen.at(-1)) secondBest ??= question;
    if (tries >= (secondBest ? TRIES_FOR_UNSEEN : MOST_TRIES)) return secondBest ?? question;
  }
}
