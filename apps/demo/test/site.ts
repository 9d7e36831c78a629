// The built site on a free local port, and a real Chromium to open it in. The benchmark uses these too.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Browser, chromium } from "playwright-core";
import { preview } from "vite";

export const appFolder = fileURLToPath(new URL("..", import.meta.url));

const names = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));

/** From SPRINGWRIGHT_CHROMIUM, or else from the PATH. */
export const chromiumPath = process.env.SPRINGWRIGHT_CHROMIUM ?? onPath.find((path) => existsSync(path));

export interface Site {
  url: string;
  browser: Browser;
  close: () => Promise<void>;
}

export async function openSite(): Promise<Site> {
  if (!existsSync(join(appFolder, "dist/index.html"))) throw new Error("The web app is not built. Run npm run build.");
  // Served from a folder, to show that the site does not need to be at the root.
  const base = "/some/folder/";
  const server = await preview({
    root: appFolder,
    configFile: false,
    appType: "mpa",
    base,
    logLevel: "silent",
    preview: { host: "127.0.0.1", port: 0 },
  });
  const browser = await chromium.launch({
    executablePath: chromiumPath,
    args: ["--disable-quic", "--disable-background-networking", "--enable-unsafe-swiftshader"],
  });
  const close = async (): Promise<void> => {
    await browser.close();
    await server.close();
  };
  return { url: new URL(base, server.resolvedUrls?.local[0]).href, browser, close };
}
