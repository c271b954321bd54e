import type { Page } from "@playwright/test";

/**
 * Prints the worksheets, and lists for each page of the PDF the questions that are on it, wholly or in part, as
 * "sheet/VERSION/NUMBER" or "key/VERSION/NUMBER". A link is laid over each question, since a PDF keeps links as plain text.
 */
export async function printedPages(page: Page, format: "A4" | "Letter") {
  await page.evaluate(() => {
    for (const sheet of document.querySelectorAll<HTMLElement>(".sheet")) {
      const version = /Version (\d+)/.exec(sheet.querySelector("header b")!.textContent)![1];
      sheet.querySelectorAll(".sheet-question").forEach((question) => {
        const link = Object.assign(document.createElement("a"), {
          className: "overlay",
          href: `/question/${sheet.dataset.part}/${version}/${parseInt(question.querySelector(".sheet-number")!.textContent)}`,
        });
        link.style.cssText = "position: absolute; inset: 1px";
        question.append(link);
      });
    }
  });
  const pdf = (await page.pdf({ format })).toString("latin1");
  await page.locator(".overlay").evaluateAll((links) => links.forEach((link) => link.remove()));

  const objects = new Map([...pdf.matchAll(/^(\d+) 0 obj\n([^]*?)\nendobj/gm)].map(([, id, body]) => [id, body]));
  return [...objects.values()]
    .filter((body) => /\/Type \/Page\b/.test(body))
    .map((body) =>
      [...body.matchAll(/(\d+) 0 R/g)].flatMap(([, id]) => objects.get(id)?.match(/(?<=\/question\/)[\w/]+/) ?? []),
    );
}

/** The text of whatever sticks out of its question, on paper whose printed width is that of the viewport. */
export function overflowing(page: Page) {
  return page.locator(".sheet-question").evaluateAll((questions) =>
    questions.flatMap((question) => {
      const frame = question.getBoundingClientRect();
      return [...question.querySelectorAll("*")]
        .filter((part) => {
          const { right, bottom } = part.getBoundingClientRect();
          const isCut = part instanceof HTMLElement && part.scrollWidth > part.clientWidth + 2 && part.clientWidth > 0;
          return isCut || right > Math.min(frame.right, innerWidth) + 1 || bottom > frame.bottom + 1;
        })
        .map((part) => part.outerHTML);
    }),
  );
}
