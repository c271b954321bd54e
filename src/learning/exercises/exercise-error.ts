/** A mistake in an exercise's data, or a variant that cannot be asked. */
export class ExerciseError extends Error {
  override name = "ExerciseError";
}
