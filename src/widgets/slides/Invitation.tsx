import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { Dialog } from "../classroom/Dialog.tsx";
import { embedAddress, type Subject } from "../embed/embed-link.ts";
import { CopyButton } from "../sharing/CopyButton.tsx";
import { isLoopback } from "../sharing/loopback.ts";
import { QrCode } from "../sharing/QrCode.tsx";
import { findVisible } from "./walking.ts";
import "./Invitation.css";

interface Props {
  readonly slide: HTMLElement;
  readonly lessonPath: string;
  readonly onClose: () => void;
}

/** An open stepper comes before the exercise or the listing that opened it. A prediction is answered in the lesson. */
function subjectOf(slide: HTMLElement): Subject | undefined {
  const widget = findVisible(slide, ".stepper").at(0) ?? findVisible(slide, ".exercise").at(0);
  const written = widget?.querySelector<HTMLElement>(":scope > .embed-row [data-embed]")?.dataset.embed;
  if (written) return JSON.parse(written) as Subject;
  const source = slide.querySelector<HTMLElement>("go-listing:has(.slide-output)")?.dataset.source;
  return source === undefined ? undefined : { program: { source, target: "amd64" }, step: 0 };
}

function describe(subject: Subject | undefined): string {
  if (subject && "program" in subject)
    return `Opens this code at step ${subject.step + 1}, on ${subject.program.target}.`;
  return subject ? "Opens this exercise, with these numbers." : "Opens this part of the lesson.";
}

/** A QR code and a link that bring students to what the slide shows now. */
export function Invitation({ slide, lessonPath, onClose }: Props): JSX.Element {
  const subject = useMemo(() => subjectOf(slide), [slide]);
  const lesson = location.origin + lessonPath;
  const [{ link, problem }, setLink] = useState<{ link?: string; problem?: string }>({});
  useEffect(() => {
    const { anchor } = slide.dataset;
    if (!subject) return setLink({ link: anchor ? `${lesson}#${anchor}` : lesson });
    embedAddress(subject).then(
      (address) => setLink({ link: address }),
      (error: Error) => setLink({ problem: error.message }),
    );
  }, [subject]);

  return (
    <Dialog title="Follow on your own device" onClose={onClose}>
      <div class="invitation">
        <div class="invitation-code">
          {link && <QrCode text={link} label="QR code of the link" />}
          {problem && <p role="alert">{problem}.</p>}
        </div>
        <div>
          <p>{describe(subject)}</p>
          {link && (
            <p class="invitation-ways">
              <CopyButton text={link} label="Copy the link" />
              <a href={link} target="_blank">
                Open it
              </a>
            </p>
          )}
          <p>
            The whole lesson is at <b class="invitation-address">{location.host + lessonPath}</b>
          </p>
          {isLoopback() && (
            <p class="invitation-warning">
              Phones cannot reach this address: it works only on this computer. To serve the room, run{" "}
              <code>off-by-a-bit serve --host</code> and present from the address that it prints.
            </p>
          )}
        </div>
      </div>
    </Dialog>
  );
}
