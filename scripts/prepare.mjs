// npm runs this when it installs Snipsmith from a git URL, where nothing is built yet. pnpm builds on request.
// It is JavaScript because it runs before any tool is installed.
import { execSync } from "node:child_process";

if (!/pnpm/.test(process.env.npm_execpath ?? "")) {
  execSync("npx --yes pnpm@10.34.9 run build --filter=snipsmith", { stdio: "inherit" });
}
