// Records where the user left each view and each route. `history.state` cannot hold this, since Office.js removes
// `history.pushState` and `history.replaceState`.
import { useLayoutEffect } from "react";
import { formatViewLink, parseRoute, type Route } from "./route.ts";

const lastHashByView = new Map<string | undefined, string>();
const scrollOffsetByHash = new Map<string, number>();

/** The link to the function or page that the view `id` showed last, or else to the view. */
export function getResumeLink(id: string): string {
  return lastHashByView.get(id) ?? formatViewLink(id);
}

/** Undefined if the route is new, or was reached by a link to its content. */
export function getSavedScrollOffset({ hash }: Route): number | undefined {
  return scrollOffsetByHash.get(hash);
}

/** A link to a function or a page opens it at its start or section, unless the link has `data-resume`. */
function discardTargetOffset({ target }: MouseEvent): void {
  const link = target instanceof Element && target.closest<HTMLAnchorElement>("a[href^='#']:not([data-resume])");
  if (link && !link.hash.startsWith("#view=")) scrollOffsetByHash.delete(link.hash);
}

function watchNavigation(defaultHash: string): () => void {
  let currentHash = location.hash;
  function saveRoute(): void {
    if (currentHash === location.hash) return;
    lastHashByView.set(parseRoute(currentHash).view, currentHash);
    scrollOffsetByHash.set(currentHash || defaultHash, window.scrollY);
    currentHash = location.hash;
  }
  const controller = new AbortController();
  history.scrollRestoration = "manual";
  window.addEventListener("hashchange", saveRoute, { signal: controller.signal });
  window.addEventListener("click", discardTargetOffset, { signal: controller.signal, capture: true });
  return () => controller.abort();
}

/** Restores the scroll offset of each route that the user returns to. An empty hash counts as `defaultHash`. */
export function useRouteMemory({ hash }: Route, defaultHash: string): void {
  // A layout effect subscribes before `useRoute` does, so the offset is read while the old content is still shown.
  useLayoutEffect(() => watchNavigation(defaultHash), [defaultHash]);
  useLayoutEffect(() => void window.scrollTo(0, scrollOffsetByHash.get(hash || defaultHash) ?? 0), [hash, defaultHash]);
}
