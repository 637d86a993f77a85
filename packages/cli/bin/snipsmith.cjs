#!/usr/bin/env node
// Committed, so that pnpm can link the command before the first build.
require("../dist/launch.cjs");
