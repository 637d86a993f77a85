import { posix, win32 } from "node:path";

/** What finding editors needs to know of a machine, so that any platform can be tested on any other. */
export interface Machine {
  readonly platform: NodeJS.Platform;
  readonly home: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  exists(path: string): boolean;
}

const VSCODE_FORKS = [
  { title: "VS Code", command: "code", app: "Visual Studio Code" },
  { title: "VS Code Insiders", command: "code-insiders", app: "Visual Studio Code - Insiders" },
  { title: "Code - OSS", command: "code-oss" },
  { title: "VSCodium", command: "codium", app: "VSCodium" },
  { title: "Cursor", command: "cursor", app: "Cursor" },
  { title: "Windsurf", command: "windsurf", app: "Windsurf" },
  { title: "code-server", command: "code-server" },
];

function joiner({ platform }: Machine): (...parts: string[]) => string {
  return platform === "win32" ? win32.join : posix.join;
}

export function findCommand(machine: Machine, name: string): string | undefined {
  const isWindows = machine.platform === "win32";
  const folders = (machine.env.PATH ?? machine.env.Path ?? "").split(isWindows ? ";" : ":").filter(Boolean);
  const names = isWindows ? [`${name}.cmd`, `${name}.exe`] : [name];
  return folders.flatMap((folder) => names.map((each) => joiner(machine)(folder, each))).find(machine.exists);
}

export function vscodeCommands(machine: Machine): { title: string; command: string }[] {
  return VSCODE_FORKS.flatMap(({ title, command: name, app }) => {
    // On macOS the command is on the path only if the user has asked for that.
    const bundles = machine.platform === "darwin" && app ? ["/Applications", `${machine.home}/Applications`] : [];
    const inBundle = bundles.flatMap((folder) =>
      [name, "code"].map((each) => `${folder}/${app}.app/Contents/Resources/app/bin/${each}`),
    );
    const command = findCommand(machine, name) ?? inBundle.find(machine.exists);
    return command === undefined ? [] : [{ title, command }];
  });
}

function configFolder(machine: Machine): string {
  const { platform, env, home } = machine;
  return platform === "win32"
    ? env.APPDATA || win32.join(home, "AppData", "Roaming")
    : env.XDG_CONFIG_HOME || posix.join(home, ".config");
}

export interface Found {
  /** Where the editor keeps its data, or would. */
  readonly folder: string;
  readonly isFound: boolean;
}

/** After an upgrade from Sublime Text 3, the folder's name still ends in 3. */
export function sublimeFolder(machine: Machine): Found {
  const parent = machine.platform === "darwin" ? `${machine.home}/Library/Application Support` : configFolder(machine);
  const isNamed = machine.platform === "darwin" || machine.platform === "win32";
  const [current = "", older = ""] = (
    isNamed ? ["Sublime Text", "Sublime Text 3"] : ["sublime-text", "sublime-text-3"]
  ).map((name) => joiner(machine)(parent, name));
  const found = [current, older].find(machine.exists);
  return { folder: joiner(machine)(found ?? current, "Installed Packages"), isFound: found !== undefined };
}

/** Helix uses `~/.config` on macOS too. */
export function helixFolder(machine: Machine): Found {
  const folder = joiner(machine)(configFolder(machine), "helix");
  return { folder, isFound: machine.exists(folder) || ["hx", "helix"].some((name) => findCommand(machine, name)) };
}
