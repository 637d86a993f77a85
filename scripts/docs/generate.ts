import { writeFilesBelow } from "../lib/files.ts";
import { REPOSITORY } from "../lib/shell.ts";
import { generatedDocs } from "./pages.ts";

writeFilesBelow(REPOSITORY, generatedDocs());
