import type { JSX } from "preact";
import "./Characters.css";

interface CharactersProps {
  readonly text: string;
  /** Hatches a character, counted from the left. */
  readonly isMarked?: (index: number) => boolean;
}

/** Text with a box for each character, so that spaces can be seen and counted. */
export function Characters({ text, isMarked }: CharactersProps): JSX.Element {
  const spoken = text.replace(/ +/g, ({ length }) => (length === 1 ? " (a space) " : ` (${length} spaces) `));
  return (
    <span class="characters" role="img" aria-label={spoken.trim() || "nothing"}>
      {Array.from(text, (character, index) => (
        <span data-marked={isMarked?.(index)} data-space={character === " "}>
          {character}
        </span>
      ))}
    </span>
  );
}
