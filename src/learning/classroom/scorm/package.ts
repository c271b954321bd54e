import { strToU8, unzipSync, zipSync } from "fflate";
import { escapeMarkup } from "../../../packing/markup.ts";
import type { Exercise } from "../../exercises/exercise.ts";
import { type Assignment, assignmentKey } from "../assignment.ts";

/** What the package's page gives its player, as JSON in the element with the id "assignment". */
export interface Packaged {
  readonly assignment: Assignment;
  /** One for each item. The package has its own evaluator too, so nothing that changes on the site can reach it. */
  readonly exercises: readonly Exercise[];
}

function page(packaged: Packaged): string {
  return `<!doctype html>
<html lang="en" data-scripted>
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>${escapeMarkup(packaged.assignment.title)}</title>
    <link rel="icon" href="data:," />
    <link rel="stylesheet" href="player.css" />
    <script id="assignment" type="application/json">${JSON.stringify(packaged).replaceAll("<", "\\u003c")}</script>
    <script src="player.js" defer></script>
  </head>
  <body>
    <noscript>This assignment needs JavaScript.</noscript>
  </body>
</html>
`;
}

function manifest(assignment: Assignment, files: readonly string[]): string {
  const title = `<title>${escapeMarkup(assignment.title)}</title>`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="off-by-a-bit-${assignmentKey(assignment)}" version="1"
    xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
    xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      ${title}
      <item identifier="assignment" identifierref="player">
        ${title}
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="player" type="webcontent" adlcp:scormtype="sco" href="index.html">
${files.map((file) => `      <file href="${escapeMarkup(file)}" />`).join("\n")}
    </resource>
  </resources>
</manifest>
`;
}

/** `player` is the zip of scripts, styles and fonts that the site's build makes. */
export function writeScormPackage(player: Uint8Array, packaged: Packaged): Uint8Array<ArrayBuffer> {
  const files = { "index.html": strToU8(page(packaged)), ...unzipSync(player) };
  return zipSync({ "imsmanifest.xml": strToU8(manifest(packaged.assignment, Object.keys(files))), ...files });
}
