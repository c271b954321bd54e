import { PrecacheController, type PrecacheEntry, PrecacheRoute } from "workbox-precaching";
import { NavigationRoute, registerRoute } from "workbox-routing";
import { cacheNameFor, type OfflineNews, SWITCH_NOW } from "./messages.ts";

/** Filled in by src/integrations/offline-copy.ts. */
declare const SITE_FILES: PrecacheEntry[];

// TypeScript's own types for a service worker cannot be loaded beside the DOM's.
interface Client {
  readonly url: string;
  readonly postMessage: (news: OfflineNews) => void;
}
type LifecycleEvent = Event & { waitUntil: (work: Promise<unknown>) => void; data?: unknown };
declare const self: {
  readonly registration: { readonly scope: string };
  readonly clients: {
    readonly claim: () => Promise<void>;
    readonly matchAll: (options: { includeUncontrolled: boolean }) => Promise<Client[]>;
  };
  readonly skipWaiting: () => Promise<void>;
  readonly addEventListener: (type: string, listener: (event: LifecycleEvent) => void) => void;
};

const { scope } = self.registration;

async function openPages(): Promise<Client[]> {
  return (await self.clients.matchAll({ includeUncontrolled: true })).filter(({ url }) => url.startsWith(scope));
}

async function tell(news: OfflineNews): Promise<void> {
  for (const page of await openPages()) page.postMessage(news);
}

let saved = 0;
const copy = new PrecacheController({
  cacheName: cacheNameFor(scope),
  plugins: [
    {
      handlerDidRespond: async ({ event }) => {
        if (event.type === "install") await tell({ kind: "progress", saved: ++saved, total: SITE_FILES.length });
      },
    },
  ],
});
copy.precache(SITE_FILES);

registerRoute(new PrecacheRoute(copy, { ignoreURLParametersMatching: [/./] }));

registerRoute(
  new NavigationRoute(async ({ request, url }) => {
    const withSlash = `${url.origin}${url.pathname}/`;
    if (copy.getCacheKeyForURL(`${withSlash}index.html`)) return Response.redirect(withSlash + url.search);
    return fetch(request).catch(async () => (await copy.matchPrecache("404.html")) ?? Response.error());
  }),
);

self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));

// A newer copy otherwise waits for every tab to close, so that no page is given files of two versions.
self.addEventListener("message", (event) => {
  if (event.data !== SWITCH_NOW) return;
  event.waitUntil(openPages().then((pages) => (pages.length > 1 ? tell({ kind: "tabs-open" }) : self.skipWaiting())));
});
