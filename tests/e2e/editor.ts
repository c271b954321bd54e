import type { Locator } from "@playwright/test";

/** By key, as a reader would. `fill` selects through the DOM, which CodeMirror does not always follow. */
export async function typeOver(editor: Locator, source: string) {
  await editor.press("ControlOrMeta+a");
  await editor.page().keyboard.insertText(source);
}
