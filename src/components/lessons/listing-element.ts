import type { HighlightedRange } from "../highlight.ts";

/** A listing that swaps itself for a stepper. The stepper loads only when the reader asks for it. */
export class ListingElement extends HTMLElement {
  connectedCallback(): void {
    this.#part("[data-toggle]").onclick = () => void this.#toggle();
  }

  #part(selector: string): HTMLElement {
    const part = this.querySelector<HTMLElement>(selector);
    if (!part) throw new Error(`a listing has no ${selector}`);
    return part;
  }

  async #toggle(): Promise<void> {
    const host = this.#part("[data-stepper-host]");
    // Once loaded, the stepper is only hidden, so that closing it does not throw the reader's edits away.
    if (!host.hasChildNodes() && !(await this.#load(host))) return;
    const isOpen = this.toggleAttribute("data-open");
    host.hidden = !isOpen;
    this.#part("[data-listing]").hidden = isOpen;
    const toggle = this.#part("[data-toggle]");
    toggle.textContent = isOpen ? "Close the stepper" : "Edit and step through";
    if (isOpen) host.focus({ preventScroll: true });
    else toggle.scrollIntoView({ block: "nearest" });
  }

  async #load(host: HTMLElement): Promise<boolean> {
    const status = this.#part("[data-status]");
    if (this.ariaBusy === "true") return false;
    this.ariaBusy = "true";
    try {
      const { mountStepper } = await import("./mount-stepper.tsx");
      await mountStepper(
        host,
        this.dataset.source ?? "",
        JSON.parse(this.dataset.highlights ?? "[]") as HighlightedRange[],
      );
      status.textContent = "";
      return true;
    } catch {
      status.textContent = "The stepper did not load. Check your connection and reload the page.";
      return false;
    } finally {
      this.ariaBusy = null;
    }
  }
}
