import type { JSX } from "preact";
import { type Target, targets } from "../../core/index.ts";
import type { Session } from "./use-session.ts";

export function TargetSwitch({ session }: { readonly session: Session }): JSX.Element {
  return (
    <select
      class="button target-switch"
      aria-label="Target machine"
      title="The machine to compile for (GOARCH)"
      value={session.program.target}
      onChange={({ currentTarget }) => session.setTarget(currentTarget.value as Target)}
    >
      {targets.map((target) => (
        <option value={target}>{target}</option>
      ))}
    </select>
  );
}
