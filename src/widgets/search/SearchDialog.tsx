import { type JSX, render } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { sitePath } from "../../site-path.ts";
import { counted } from "../counted.ts";
import { type Found, search } from "./search.ts";
import "./SearchDialog.css";

const SUGGESTIONS = ["0.30000000000000004", "overflows int", "round to 2 decimals", "negative zero"];

function statusOf({ hits, isComplete }: Found): string {
  const count = hits.length === 0 ? "Nothing was found." : `${counted(hits.length, "page")}.`;
  return isComplete ? count : `${count} The full index did not load, so only titles and symptoms were searched.`;
}

function SearchPanel({ close }: { close: () => void }): JSX.Element {
  const [query, setQuery] = useState("");
  const [found, setFound] = useState<Found & { query: string }>();
  const panel = useRef<HTMLDivElement>(null);
  const asked = query.trim();

  useEffect(() => {
    let isCurrent = true;
    if (asked === "") setFound(undefined);
    else void search(asked).then((result) => isCurrent && setFound({ ...result, query: asked }));
    return () => void (isCurrent = false);
  }, [asked]);

  async function openFirst(event: Event): Promise<void> {
    event.preventDefault();
    const [first] = asked === "" ? [] : (await search(asked)).hits;
    if (first) location.assign(first.href);
  }

  function moveFocus(event: KeyboardEvent): void {
    // In a search field, Escape would only clear the text.
    if (event.key === "Escape") return close();
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    const stops = [...(panel.current?.querySelectorAll<HTMLElement>("input, li a") ?? [])];
    stops.at((stops.indexOf(document.activeElement as HTMLElement) + step) % stops.length)?.focus();
  }

  return (
    <div ref={panel} onKeyDown={moveFocus}>
      <form role="search" onSubmit={(event) => void openFirst(event)}>
        <input
          type="search"
          aria-label="Search the site"
          placeholder="A number, an error or a question"
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          value={query}
          onInput={({ currentTarget }) => setQuery(currentTarget.value)}
        />
        <button type="button" class="link-button" onClick={close}>
          Close
        </button>
      </form>
      <p role="status">{found && statusOf(found)}</p>
      {asked === "" && (
        <div class="search-suggestions">
          {SUGGESTIONS.map((suggestion) => (
            <button
              type="button"
              class="button"
              onClick={() => {
                setQuery(suggestion);
                panel.current?.querySelector("input")?.focus();
              }}
            >
              {suggestion}
            </button>
          ))}
        </div>
      )}
      <ol aria-busy={asked !== "" && found?.query !== asked}>
        {found?.hits.map(({ href, title, excerpt }) => (
          <li key={href}>
            <a href={href}>
              <b>{title}</b> <span>{excerpt.map((part, at) => (at % 2 === 1 ? <mark>{part}</mark> : part))}</span>
            </a>
          </li>
        ))}
      </ol>
      {found && (
        <p>
          {found.hits.length === 0 ? "Try fewer words, look" : "Not there? Look"} through the{" "}
          <a href={sitePath("/reference/")}>symptoms</a>, or paste your code into the{" "}
          <a href={sitePath("/playground/")}>playground</a>.
        </p>
      )}
    </div>
  );
}

let dialog: HTMLDialogElement | undefined;

/** `typed` is what the reader went on typing while this was loading. */
export function openSearch(typed: string): void {
  if (!dialog) {
    const made = (dialog = document.body.appendChild(document.createElement("dialog")));
    made.className = "search";
    made.ariaLabel = "Search";
    made.addEventListener("click", ({ target }) => target === made && made.close());
    render(<SearchPanel close={() => made.close()} />, made);
  }
  if (!dialog.open) dialog.showModal();
  const input = dialog.querySelector("input");
  if (!input) return;
  input.select();
  if (typed === "") return;
  input.value = typed;
  input.dispatchEvent(new Event("input"));
}
