import type { ComponentChildren, JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { nextTask } from "../next-task.ts";
import type { Annotations } from "./annotations.ts";
import type { EditorHandle } from "./code-mirror.ts";
import "./Editor.css";

interface Props {
  readonly source: string;
  /** Absent while they describe an older text. */
  readonly annotations: Annotations | undefined;
  readonly takesFocus: boolean;
  readonly onFocus?: () => void;
  readonly onChange: (source: string) => void;
  readonly onRun: () => void;
  /** Shown until the editor has loaded. */
  readonly children: ComponentChildren;
}

export function Editor(props: Props): JSX.Element {
  const { source, annotations, children } = props;
  const host = useRef<HTMLDivElement>(null);
  const latest = useRef(props);
  latest.current = props;
  const [editor, setEditor] = useState<EditorHandle | "failed">();
  const handle = editor === "failed" ? undefined : editor;

  useEffect(() => {
    let created: EditorHandle | undefined;
    import("./code-mirror.ts")
      .then(async ({ createEditor, createState }) => {
        // In one task, loading, making and showing the editor would hold up a phone for a quarter of a second.
        await nextTask();
        const state = createState({
          source: latest.current.source,
          onChange: (text) => latest.current.onChange(text),
          onRun: () => latest.current.onRun(),
        });
        await nextTask();
        if (!host.current) return;
        created = createEditor(host.current, state);
        await nextTask();
        setEditor(created);
      })
      .catch(() => setEditor("failed"));
    return () => created?.destroy();
  }, []);

  useLayoutEffect(() => {
    handle?.measure();
    if (latest.current.takesFocus) handle?.focus();
  }, [handle]);
  useLayoutEffect(() => handle?.setSource(source), [handle, source]);
  useLayoutEffect(() => {
    if (annotations) handle?.annotate(annotations);
  }, [handle, annotations]);

  return (
    <>
      {!handle && children}
      {editor === "failed" && (
        <p class="editor-problem" role="alert">
          The editor could not be loaded. Check your connection, then reload the page.
        </p>
      )}
      <div class="editor" ref={host} hidden={!handle} onFocusIn={props.onFocus} />
    </>
  );
}
