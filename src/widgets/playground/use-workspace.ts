import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Program } from "../../engine/messages.ts";
import { replaceFragment, useFragment } from "../sharing/fragment.ts";
import type { Session } from "../stepper/use-session.ts";
import { deleteDraft, type Draft, loadDrafts, saveDraft } from "./drafts.ts";
import { readShareLink, writeShareLink } from "./share-link.ts";
import { isSameText } from "./stored-program.ts";

export interface Example {
  readonly title: string;
  readonly program: Program;
}

/** Where the program in the editor came from. Only a draft is saved; editing anything else starts a new draft. */
export type Origin =
  | ({ readonly kind: "draft" } & Draft)
  | ({ readonly kind: "example" } & Example)
  | { readonly kind: "link" | "blank" | "deleted"; readonly program: Program };

interface State {
  readonly origin: Origin;
  /** Counts the programs opened, so that each can have an undo history of its own. */
  readonly openings: number;
  /** The latest first. */
  readonly drafts: readonly Draft[];
  readonly linkProblem?: string;
  readonly loadingProblem?: string;
  readonly savingProblem?: string;
}

export interface Workspace extends State {
  readonly open: (origin: Origin) => void;
  /** Saves the program in the editor as a draft. */
  readonly keep: () => void;
  /** Deletes the open draft, but leaves its text in the editor. */
  readonly discard: () => void;
  readonly share: () => Promise<string>;
}

/** Opens drafts, examples and links in a session, and saves what the reader changes, except while `isOnTrial`. */
export function useWorkspace(session: Session, opening: Example, isOnTrial: boolean): Workspace {
  const [state, setState] = useState<State>({ origin: { kind: "example", ...opening }, openings: 0, drafts: [] });
  const update = (change: Partial<State>): void => setState((old) => ({ ...old, ...change }));
  const hasStarted = useRef(false);
  const { origin, drafts } = state;
  const { program } = session;

  function show(next: Origin, step?: number): void {
    setState((old) => ({ ...old, origin: next, openings: old.openings + 1, linkProblem: undefined }));
    session.open(next.program, step);
  }

  function save(changed: Program, earlier: Draft | undefined): void {
    const { draft, problem } = saveDraft(changed, earlier);
    update({
      origin: { kind: "draft", ...draft },
      drafts: [draft, ...drafts.filter(({ id }) => id !== draft.id)],
      savingProblem: problem,
      linkProblem: undefined,
    });
    replaceFragment("");
  }

  async function follow(fragment: string): Promise<void> {
    const stored = hasStarted.current ? undefined : loadDrafts();
    hasStarted.current = true;
    if (stored) update({ drafts: stored.drafts, loadingProblem: stored.problem });
    const link = await readShareLink(fragment);
    const latest = stored?.drafts.at(0);
    if (link.kind === "state") show({ kind: "link", program: link.state.program }, link.state.step);
    else if (latest) show({ kind: "draft", ...latest });
    if (link.kind === "unreadable") update({ linkProblem: link.message });
  }

  useFragment((fragment) => void follow(fragment));

  useLayoutEffect(() => {
    const draft = origin.kind === "draft" ? origin : undefined;
    const isChanged = !isSameText(program, origin.program) || (draft && program.target !== draft.program.target);
    if (isChanged && !isOnTrial) save(program, draft);
  }, [program, isOnTrial]);

  return {
    ...state,
    open(next) {
      replaceFragment("");
      show(next);
      // This marks it as the latest, which is the one that a reload opens.
      if (next.kind === "draft") save(next.program, next);
    },
    keep: () => save(program, undefined),
    discard() {
      if (origin.kind !== "draft") return;
      deleteDraft(origin);
      update({ origin: { kind: "deleted", program }, drafts: drafts.filter(({ id }) => id !== origin.id) });
    },
    async share() {
      const fragment = await writeShareLink({ program, step: session.index });
      // The address bar then has the link even if the browser refuses to copy.
      replaceFragment(fragment);
      return location.href;
    },
  };
}
