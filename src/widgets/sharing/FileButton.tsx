import type { JSX } from "preact";
import { useRef } from "preact/hooks";

interface Props {
  readonly label: string;
  readonly takes: "file" | "files" | "folder";
  readonly isPrimary?: boolean;
  readonly onFiles: (files: File[]) => void;
}

export function FileButton({ label, takes, isPrimary, onFiles }: Props): JSX.Element {
  const input = useRef<HTMLInputElement>(null);

  function onChange({ currentTarget }: JSX.TargetedEvent<HTMLInputElement>): void {
    const files = [...(currentTarget.files ?? [])];
    // Otherwise choosing the same file again, once it is mended, would do nothing.
    currentTarget.value = "";
    if (files.length > 0) onFiles(files);
  }
  return (
    <>
      <button type="button" class={isPrimary ? "button primary" : "button"} onClick={() => input.current?.click()}>
        {label}
      </button>
      <input
        hidden
        type="file"
        ref={input}
        multiple={takes === "files"}
        {...(takes === "folder" && { webkitdirectory: true })}
        onChange={onChange}
      />
    </>
  );
}
