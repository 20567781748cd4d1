import { useMemo, useState, useSyncExternalStore } from "react";

/** A page of the manual by its file name without `.md`, and the anchor of a heading in either language. */
export interface ManualLocation {
  readonly page: string;
  readonly section?: string;
}

/** What the URL's hash asks for: `#view=ID`, `#function=NAME` or `#page=NAME&section=ANCHOR`. */
export interface Route extends Partial<ManualLocation> {
  readonly hash: string;
  readonly view?: string;
  readonly functionName?: string;
}

export function formatViewLink(id: string): string {
  return `#view=${encodeURIComponent(id)}`;
}

export function formatFunctionLink(name: string): string {
  return `#function=${encodeURIComponent(name)}`;
}

export function formatManualLink({ page, section }: ManualLocation): string {
  return `#${new URLSearchParams(section ? { page, section } : { page })}`;
}

export function parseRoute(hash: string): Route {
  const { view, function: functionName, page, section } = Object.fromEntries(new URLSearchParams(hash.slice(1)));
  if (functionName !== undefined) return { hash, view: "functions", functionName };
  return page === undefined ? { hash, view } : { hash, view: "manual", page, section };
}

export function openView(id: string): void {
  location.hash = formatViewLink(id);
  // Dispatch the event at once, because the browser's event comes only after the next render.
  window.dispatchEvent(new HashChangeEvent("hashchange"));
}

function subscribe(listener: () => void): () => void {
  window.addEventListener("hashchange", listener);
  return () => window.removeEventListener("hashchange", listener);
}

export function useRoute(): Route {
  const hash = useSyncExternalStore(subscribe, () => location.hash);
  return useMemo(() => parseRoute(hash), [hash]);
}

/** The latest route into the view `id`, so that the view keeps its content while another one is shown. */
export function useViewRoute(id: string): Route {
  const route = useRoute();
  const [latest, setLatest] = useState(route);
  if (route.view === id && route.hash !== latest.hash) setLatest(route);
  return latest;
}
