import { SITE, serveFiles } from "./file-server.js";

// If the port is taken, any other will do.
const server = await serveFiles(SITE, Number(process.argv[2])).catch(() => serveFiles(SITE));
console.log(`Glidelab is at ${server.address} (Ctrl+C stops it)`);
