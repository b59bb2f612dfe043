import { defineConfig } from "vite";
import { VitePWA } from "vite-plugin-pwa";

export default defineConfig({
  // Relative addresses, so the site works under any sub-path.
  base: "./",
  build: { outDir: "../build/site", emptyOutDir: true, assetsInlineLimit: 0, target: "es2022" },
  worker: { format: "es" },
  plugins: [
    VitePWA({
      // A new version waits until the visitor accepts it, so a page never mixes old and new files.
      registerType: "prompt",
      injectRegister: false,
      workbox: {
        globPatterns: ["**/*.{html,js,css,wasm,svg,png,txt}"],
        inlineWorkboxRuntime: true,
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
});
