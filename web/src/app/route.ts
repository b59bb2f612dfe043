import { signal } from "@preact/signals";

/** The whole address lives in the fragment, which a browser never sends: "#/labs/dc?s=...". */
export interface Route {
  path: string;
  query: URLSearchParams;
}

function currentRoute(): Route {
  const [path = "", query = ""] = location.hash.slice(1).split("?");
  return { path: path.replace(/^\/|\/$/g, ""), query: new URLSearchParams(query) };
}

export const route = signal(currentRoute());

addEventListener("hashchange", () => {
  route.value = currentRoute();
});

export function addressOf(path: string, query: Record<string, string> = {}): string {
  const search = new URLSearchParams(query).toString();
  return new URL(`#/${path}${search && `?${search}`}`, location.href).href;
}

/** Drops a parameter from the address without adding to the history. */
export function dropParameter(name: string): void {
  const { path, query } = route.peek();
  const rest = [...query].filter(([key]) => key !== name);
  history.replaceState(null, "", addressOf(path, Object.fromEntries(rest)));
  route.value = currentRoute();
}
