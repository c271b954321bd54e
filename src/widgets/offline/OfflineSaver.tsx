import type { JSX } from "preact";
import { type CopyState, useOfflineCopy } from "./use-offline-copy.ts";
import "./OfflineSaver.css";

const STATUS: Record<CopyState["kind"], string> = {
  checking: "Looking for a saved copy.",
  unavailable:
    "This browser cannot save the site here. Saving needs an https address or localhost, and site data allowed. Everything else works as usual.",
  none: "The site is not saved in this browser.",
  saving: "Saving. Stay connected until it is done.",
  saved: "Saved. The whole site now opens in this browser with no network.",
  failed: "It could not be saved. Check your connection and free space, then try again.",
  "newer-waiting":
    "A newer version is saved too. It takes over when you close the site's tabs, and your progress stays.",
  "tabs-open": "Close the site's other tabs first, since they still use the old version.",
};

export function OfflineSaver(): JSX.Element {
  const { state, save, switchNow, remove } = useOfflineCopy();
  const { kind } = state;
  const hasNewer = kind === "newer-waiting" || kind === "tabs-open";
  const canAct = hasNewer || kind === "none" || kind === "failed";
  return (
    <div class="offline-saver needs-script">
      <p role="status">{STATUS[kind]}</p>
      <div>
        <button
          type="button"
          class="button primary"
          aria-disabled={!canAct}
          onClick={() => canAct && void (hasNewer ? switchNow() : save())}
        >
          {hasNewer ? "Switch to it now" : "Save for offline"}
        </button>
        {state.kind === "saving" && <progress aria-label="Files saved" value={state.saved} max={state.total || 1} />}
        {(hasNewer || kind === "saved") && (
          <button type="button" class="button" onClick={() => void remove()}>
            Remove the saved copy
          </button>
        )}
      </div>
    </div>
  );
}
