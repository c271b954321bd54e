/**
 * The chapters or lessons that `LESSONS=integers,money` limits a build to. In such a build, a prerequisite or a term may
 * belong to a lesson that is left out.
 */
export const chosenFolders: readonly string[] | undefined = process.env.LESSONS
  ? process.env.LESSONS.split(",")
  : undefined;
