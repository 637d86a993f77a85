import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { cached } from "../lib/cache.ts";
import { REPOSITORY, run, snipsmith, temporaryFolder } from "../lib/shell.ts";

const ACTIONLINT = "v1.7.7";

test("actionlint passes our workflows, and the one that `init` writes", () => {
  const bin = cached(`actionlint-${ACTIONLINT}`, (into) =>
    run("go", ["install", `github.com/rhysd/actionlint/cmd/actionlint@${ACTIONLINT}`], {
      env: { ...process.env, GOBIN: into },
    }),
  );
  const pack = temporaryFolder("workflow");
  onTestFinished(() => rmSync(pack, { recursive: true }));
  snipsmith(["init", pack]);
  const workflows = [REPOSITORY, pack]
    .map((root) => join(root, ".github/workflows"))
    .flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)));
  expect([workflows.length, run(join(bin, "actionlint"), workflows)]).toEqual([3, ""]);
});
