import { type Browser, chromium } from "playwright-core";
import { needPackages } from "../lib/cache.ts";

export function installChromium(): void {
  needPackages("chromium", "fonts-dejavu-core");
}

/** Debian's Chromium, able to reach this machine and nothing else. */
export function launchChromium(): Promise<Browser> {
  installChromium();
  const offline = [
    "--no-proxy-server",
    "--disable-background-networking",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
  ];
  return chromium.launch({ executablePath: "/usr/bin/chromium", args: ["--headless", "--disable-gpu", ...offline] });
}
