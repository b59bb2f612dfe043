import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, normalize } from "node:path";
import { fileURLToPath } from "node:url";

export const SITE = fileURLToPath(new URL("../../build/site", import.meta.url));

const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".txt": "text/plain",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
};

export interface FileServer {
  address: string;
  close(): Promise<void>;
}

/** A plain file server on this machine only. Port 0 takes any that is free. */
export async function serveFiles(folder: string, port = 0, prefix = "/"): Promise<FileServer> {
  const server = createServer(async (request, response) => {
    try {
      const path = normalize(decodeURIComponent(request.url?.split("?")[0] ?? ""));
      if (!path.startsWith(prefix)) throw new Error("outside the site");
      const file = join(folder, path.slice(prefix.length), path.endsWith("/") ? "index.html" : "");
      const content = await readFile(file);
      response.writeHead(200, {
        "Content-Type": TYPES[extname(file)] ?? "application/octet-stream",
      });
      response.end(content);
    } catch {
      response.writeHead(404).end("Not found");
    }
  });
  await new Promise<void>((listening, failed) =>
    server.once("error", failed).listen(port, "127.0.0.1", listening),
  );
  return {
    address: `http://127.0.0.1:${(server.address() as AddressInfo).port}${prefix}`,
    close() {
      server.closeAllConnections();
      return new Promise((closed) => server.close(() => closed()));
    },
  };
}
