import type { Identifier } from "../../learning/classroom/assignment.ts";

export const IDENTIFIER_NAMES: Readonly<Record<Identifier, string>> = {
  name: "full name",
  id: "student ID",
  email: "e-mail address",
};
