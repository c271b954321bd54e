import { expect, test } from "vitest";
import { cutSlides } from "../../../src/components/slides/cut-slides.ts";
import { readParts, sentencesOf } from "../../../src/components/slides/parts.ts";

const slidesOf = (html: string) => cutSlides(readParts(html).parts, "Opening");
const example = '<div data-part="example">code</div>';

test.each([
  ["One is 0.1. Two is <code>a. B</code>! Three?", ["One is 0.1.", "Two is <code>a. B</code>!", "Three?"]],
  ["It stops.\n<code>x</code> does not.", ["It stops.", "<code>x</code> does not."]],
  ["<p>A &lt; B, i.e. less</p><p>Next</p>", ["A &lt; B, i.e. less", "Next"]],
])("finds the sentences of %j", (html, sentences) => {
  expect(sentencesOf(html)).toEqual(sentences);
});

test("gives each widget a slide under its section's heading, with the paragraphs around it as notes", () => {
  const figure = '<astro-island props="a > b"><figure></figure></astro-island>';
  expect(slidesOf(`<h2 id="why">Why</h2><p>Try it.</p>${figure}<p>So.</p>`)).toEqual([
    { kind: "figure", headingHtml: "Why", anchor: "why", html: figure, notesHtml: "<p>Try it.</p><p>So.</p>" },
  ]);
});

test("keeps a prediction with its code, and Astro's scripts apart", () => {
  const [listing, script] = ["<go-listing></go-listing>", '<script>if (a<b) c("<p>")</script>'];
  const island = '<astro-island><section class="prediction"></section></astro-island>';
  expect(readParts(listing + script + island)).toEqual({
    parts: [{ kind: "prediction", html: listing + island }],
    scripts: script,
  });
});

test("shows a section without widgets as text, in short slides that lose no sentence", () => {
  const sentences = Array.from({ length: 10 }, (_, at) => `Sentence ${at} has exactly ten words if you count them.`);
  expect(slidesOf(`<p>${sentences.join(" ")}</p>`).map(({ html }) => sentencesOf(html))).toEqual([
    sentences.slice(0, 5),
    sentences.slice(5),
  ]);
});

test("gives no slide to a short paragraph alone", () => {
  expect(slidesOf("<p>Three stages.</p><p>One.</p><p>Two.</p>")).toMatchObject([
    { html: "<p>Three stages.</p><p>One.</p><p>Two.</p>" },
  ]);
});

test("captions an example with its lead-in, but not with a remark on the example before", () => {
  const slides = slidesOf(`<p>Count cents. Like this:</p>${example}<p>That was exact.</p>${example}`);
  expect(slides.map(({ html }) => html)).toEqual(['<p class="slide-caption">Count cents.</p>code', "code"]);
});

test("holds back a list's later items, and leaves out what follows the exercises", () => {
  const exercise = '<div data-part="exercise" data-title="Exercise 1">?</div>';
  expect(slidesOf(`<ol><li>a</li><li>b</li></ol>${exercise}<h2>Reading</h2><p>More.</p>`)).toMatchObject([
    { kind: "list", html: '<ol><li>a</li><li data-answer="hidden">b</li></ol>' },
    { kind: "exercise", headingHtml: "Exercise 1" },
  ]);
});
