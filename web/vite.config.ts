import { fileURLToPath } from "node:url";
import { defineConfig, mergeConfig, type UserConfig } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { equations } from "./bundling/equations.js";
import { notices } from "./bundling/notices.js";
import { singleFile } from "./bundling/single-file.js";
import { TYPEFACES, typefaces } from "./bundling/typefaces.js";

const SERVICE_WORKER_PACKAGES = ["core", "precaching", "routing", "strategies"].map(
  (name) => `workbox-${name}`,
);

function common(otherPackages: string[]): UserConfig {
  const { collect, write } = notices([...otherPackages, ...TYPEFACES.map(({ from }) => from)]);
  return {
    // Relative addresses, so the site works under any sub-path.
    base: "./",
    build: { emptyOutDir: true, target: "es2022" },
    worker: { plugins: () => [collect()] },
    plugins: [equations(), typefaces(), collect(), write],
  };
}

function site(): UserConfig {
  return mergeConfig(common(SERVICE_WORKER_PACKAGES), {
    build: { outDir: "../build/site", assetsInlineLimit: 0 },
    worker: { format: "es" },
    plugins: [
      VitePWA({
        // A new version waits until the visitor accepts it, so a page never mixes old and new files.
        registerType: "prompt",
        injectRegister: false,
        workbox: {
          globPatterns: ["**/*.{html,js,css,wasm,svg,png,txt,woff2}"],
          inlineWorkboxRuntime: true,
          // The first visit must already work offline.
          clientsClaim: true,
          // Other pages and apps may share the folder. Workbox would by default answer for their
          // addresses with our page, and delete every precache whose name holds our scope.
          navigateFallback: null,
          cleanupOutdatedCaches: false,
          ignoreURLParametersMatching: [/./],
        },
        manifest: {
          name: "Glidelab",
          short_name: "Glidelab",
          description: "A pension calculator that solves for the best plan.",
          theme_color: "#0f5c63",
          background_color: "#f7f5f0",
          icons: [
            { src: "icon-192.png", sizes: "192x192", type: "image/png" },
            { src: "icon-512.png", sizes: "512x512", type: "image/png" },
          ],
        },
      }),
    ],
  } satisfies UserConfig);
}

/** A page opened from a disk may fetch no file and start no module worker, so all is inline. */
function oneFile(): UserConfig {
  const inlineAssets = fileURLToPath(new URL("src/engine/assets-inline.ts", import.meta.url));
  return mergeConfig(common([]), {
    resolve: { alias: { "./assets": inlineAssets } },
    build: {
      outDir: "../build/package",
      assetsInlineLimit: () => true,
      chunkSizeWarningLimit: 10_000,
      copyPublicDir: false,
      modulePreload: false,
      rolldownOptions: { output: { codeSplitting: false } },
    },
    worker: { format: "iife" },
    plugins: [VitePWA({ disable: true }), singleFile()],
  } satisfies UserConfig);
}

export default defineConfig(({ mode }) => (mode === "single-file" ? oneFile() : site()));
