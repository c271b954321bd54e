import type { ReferencePage } from "./reference/pages.ts";

/** For search, whose index holds only the lessons and the reference. */
export const toolPages: readonly Omit<ReferencePage, "name">[] = [
  {
    path: "/playground/",
    title: "Playground",
    description: "Paste your own Go, and see which line makes a number wrong.",
    searches: ["run my code", "debugger"],
  },
  {
    path: "/bits/",
    title: "Bit explorer",
    description: "See any number as the bits of a float or an integer.",
    searches: ["float converter", "calculator"],
  },
  {
    path: "/practice/",
    title: "Practice",
    description: "Mixed questions, and your progress to export, import or reset.",
    searches: ["exercises", "quiz", "export progress", "reset progress"],
  },
  {
    path: "/teach/",
    title: "Teach",
    description: "Lesson plans, and slides for every lesson.",
    searches: ["teacher", "lesson plan", "slides", "embed"],
  },
  {
    path: "/teach/worksheets/",
    title: "Worksheets",
    description: "Print any lessons' exercises, in several versions, with answer keys.",
    searches: ["answer key", "handout"],
  },
  {
    path: "/teach/assign/",
    title: "Make an assignment",
    description: "Pick exercises and get a link, a SCORM package or Moodle questions.",
    searches: ["homework", "SCORM", "Moodle", "LMS"],
  },
  {
    path: "/teach/gradebook/",
    title: "Gradebook",
    description: "Grade hand-ins in your own browser, and export the marks.",
    searches: ["grades", "hand-ins", "roster"],
  },
  {
    path: "/offline/",
    title: "Save for offline",
    description: "Keep the site in your browser, or serve a room from one laptop.",
    searches: ["no internet"],
  },
];
