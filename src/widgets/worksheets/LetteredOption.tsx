import type { JSX } from "preact";
import type { OptionsQuestion } from "../../learning/exercises/question.ts";
import { Phrase } from "../exercises/Prose.tsx";

interface Props {
  readonly question: OptionsQuestion;
  readonly answer: string;
  readonly isCircled?: boolean;
}

const LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
const LONGEST_SHORT_TEXT = 22;

export function LetteredOption({ question: { options }, answer, isCircled = false }: Props): JSX.Element {
  const at = options.findIndex((option) => option.answer === answer);
  const { text, isOutput } = options[at];
  return (
    <div class="sheet-option" data-long={text.length > LONGEST_SHORT_TEXT}>
      <b class="sheet-ring" data-circled={isCircled}>
        {LETTERS[at]}
      </b>{" "}
      {isOutput ? <samp>{text}</samp> : <Phrase text={text} />}
    </div>
  );
}
