import { glob } from "astro/loaders";
import { z } from "astro/zod";
import { defineCollection } from "astro:content";
import { chosenFolders } from "./components/lessons/partial-build.ts";

const text = z.string().min(1);

const page = z.strictObject({
  title: text,
  shortTitle: text.max(28),
  description: text.max(160),
  order: z.int().positive(),
  minutes: z.int().positive(),
  featured: z.boolean().default(false),
  review: z.boolean().default(false),
  objectives: z.array(text).default([]),
  prerequisites: z.array(text).default([]),
  symptoms: z.array(text).default([]),
  searches: z.array(text).default([]),
  terms: z.record(text, text).default({}),
  teacher: z.strictObject({ mistakes: z.array(text).min(1), pairs: text, answer: text }).optional(),
});

const lessons = defineCollection({
  loader: glob({
    base: "./content/lessons",
    pattern: chosenFolders?.map((folder) => `**/${folder}/**/index.mdx`) ?? "**/index.mdx",
    generateId: ({ entry }) => entry.replace(/\/?index\.mdx$/, ""),
  }),
  schema: page,
});

export const collections: { lessons: typeof lessons } = { lessons };
