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

/** Sets parameters in the address, or drops those that are undefined. */
export function setParameters(
  changes: Record<string, string | undefined>,
  how: "replaceState" | "pushState" = "replaceState",
): void {
  const { path, query } = currentRoute();
  for (const [name, value] of Object.entries(changes)) {
    if (value === undefined) query.delete(name);
    else query.set(name, value);
  }
  const address = addressOf(path, Object.fromEntries(query));
  if (address !== location.href) history[how](null, "", address);
  route.value = currentRoute();
}

export function dropParameter(name: string): void {
  setParameters({ [name]: undefined });
}
