import { glob } from "astro/loaders";
import { z } from "astro/zod";
import { defineCollection } from "astro:content";

const lessons = defineCollection({
  loader: glob({
    base: "./content/lessons",
    pattern: "**/index.mdx",
    generateId: ({ entry }) => entry.replace(/\/?index\.mdx$/, ""),
  }),
  schema: z.strictObject({
    title: z.string().min(1),
    shortTitle: z.string().min(1).max(28),
    description: z.string().min(1).max(160),
    order: z.int().positive(),
    minutes: z.int().positive(),
    featured: z.boolean().default(false),
  }),
});

export const collections: { lessons: typeof lessons } = { lessons };
