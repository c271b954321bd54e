import { useEffect, useState } from "preact/hooks";
import { cacheNameFor, type OfflineNews, SWITCH_NOW } from "../../offline/messages.ts";
import { sitePath } from "../../site-path.ts";

export type CopyState =
  | { readonly kind: "checking" | "unavailable" | "none" | "saved" | "failed" | "newer-waiting" | "tabs-open" }
  | { readonly kind: "saving"; readonly saved: number; readonly total: number };

export interface OfflineCopy {
  readonly state: CopyState;
  readonly save: () => Promise<void>;
  readonly switchNow: () => Promise<void>;
  readonly remove: () => Promise<void>;
}

const BASE = sitePath("/");

/** Not that of another site further up the same host. */
async function ownRegistration(): Promise<ServiceWorkerRegistration | undefined> {
  const registration = await navigator.serviceWorker.getRegistration(BASE);
  return registration && new URL(registration.scope).pathname === BASE ? registration : undefined;
}

export function useOfflineCopy(): OfflineCopy {
  const [state, setState] = useState<CopyState>({ kind: "checking" });

  function follow(registration: ServiceWorkerRegistration | undefined): void {
    const { installing, waiting, active } = registration ?? {};
    if (installing) setState({ kind: "saving", saved: 0, total: 0 });
    else if (active) setState({ kind: waiting ? "newer-waiting" : "saved" });
    else if (!waiting) setState({ kind: "none" });
    if (registration) registration.onupdatefound = () => follow(registration);
    const coming = installing ?? waiting;
    if (!coming) return;
    coming.onstatechange = () => {
      if (coming.state === "redundant" && !registration?.active) setState({ kind: "failed" });
      else follow(registration);
    };
  }

  useEffect(() => {
    function hear({ data }: MessageEvent<OfflineNews>): void {
      if (data.kind === "tabs-open") setState(data);
      else setState((now) => (now.kind === "saving" ? { ...data, kind: "saving" } : now));
    }
    // Over plain http there is no navigator.serviceWorker, and with site data blocked it throws.
    ownRegistration().then(
      (registration) => {
        navigator.serviceWorker.onmessage = hear;
        follow(registration);
        registration?.update().catch(() => undefined);
      },
      () => setState({ kind: "unavailable" }),
    );
  }, []);

  return {
    state,
    async save() {
      setState({ kind: "saving", saved: 0, total: 0 });
      try {
        follow(await navigator.serviceWorker.register(`${BASE}sw.js`));
        // A refusal only means that the browser may drop the copy when its disk is full.
        navigator.storage.persist().catch(() => undefined);
      } catch {
        setState({ kind: "failed" });
      }
    },
    async switchNow() {
      navigator.serviceWorker.oncontrollerchange = () => location.reload();
      (await ownRegistration())?.waiting?.postMessage(SWITCH_NOW);
    },
    async remove() {
      const registration = await ownRegistration();
      await registration?.unregister();
      if (registration) await caches.delete(cacheNameFor(registration.scope));
      // While this page is open it keeps the old worker alive, and saving again would revive that with no files.
      location.reload();
    },
  };
}
