import { applyEdits, loadPack } from "@snipsmith/pack";
import { diskOf, packOf, ROOT } from "@snipsmith/pack/testing";
import { describe, expect, test } from "vitest";
import { fixPacks, lintPacks } from "../src/index.ts";

const yamlOf = (languages, keys) => `snippets:\n  a:\n    languages: [${languages}]\n${keys.replace(/^/gm, "    ")}\n`;
const withBody = (languages, body) => yamlOf(languages, `prefix: a\nbody: |\n${body.replace(/^/gm, "  ")}`);
const reportsOn = (yaml) => lintPacks([packOf(yaml)]).filter(({ severity }) => severity !== "info");
const kindsOf = (yaml) => [...new Set(reportsOn(yaml).map(({ severity, rule }) => `${severity} ${rule}`))];
const fixAll = (yaml) =>
  fixPacks(
    diskOf({ "snippets/a.yaml": yaml }),
    (disk) => [loadPack(disk, ROOT)],
    () => true,
  ).files[0]?.text ?? yaml;

const ONE_READING = {
  "error mismatched-mirror": [["js", "f(${1:a}, ${1:b}, ${1:c}, ${4:d})", "f(${1:a}, ${2:b}, ${3:c}, ${4:d})"]],
  "warning mismatched-mirror": [
    ["php", "${1:[ Your name ]} by ${1:[Your name]}", "${1:[ Your name ]} by $1"],
    ["php", "${1:[ Your name ]} by ${1:Your name}", "${1:[ Your name ]} by $1"],
    ["js", "for (let ${1:i} = 0; ${1: i} < n;)", "for (let ${1:i} = 0; $1 < n;)"],
    ["js", "${1:Component} ${1:Compnent}2", "${1:Component} ${1}2"],
  ],
  "warning malformed-placeholder": [
    ["html", '${2:min="{3}"} ${4:max="{5}"}', '${2:min="${3}"} ${4:max="${5}"}'],
    ["r", "${2:family = {3:gaussian}}", "${2:family = ${3:gaussian}}"],
    ["js", "${1:{TM_SELECTED_TEXT}}", "${1:${TM_SELECTED_TEXT}}"],
    ["js", "${1:{$TM_SELECTED_TEXT:x}}", "${1:${TM_SELECTED_TEXT:x}}"],
    ["js", "${1:${$2:foo}}", "${1:${2:foo}}"],
    ["js", "f(${1:a}, {2}, ${3:c})", "f(${1:a}, ${2}, ${3:c})"],
    ["js", "${1:/\\d{2}/}", "${1:/\\d{2\\}/}"],
    ["python", '${1:"{0}"}.format($2)', '${1:"{0\\}"}.format($2)'],
  ],
  "error unknown-variable": [
    ["bash", "echo $HOME $UID ${name:-x} ${PORT:-80}", "echo \\$HOME \\$UID \\${name:-x} \\${PORT:-80}"],
    ["bash", "DIR=$1; cd ${DIR}", "DIR=$1; cd \\${DIR}"],
    ["php", "$_GET[$1] $SELECTED_TEXT $CURENT_YEAR", "\\$_GET[$1] $TM_SELECTED_TEXT $CURRENT_YEAR"],
  ],
  "warning unknown-variable": [
    ["yaml", "${name: a} ${name: a} ${name: b} ${1:x}", "${2: a} ${2: a} ${3: b} ${1:x}"],
    ["js", "${offset:-1} ${KEY:value}", "${1:-1} ${2:value}"],
  ],
  "warning escaped-tabstop": [
    ["bat", "cd C:\\Users\\${1:name}\\${2:dir}\\$3", "cd C:\\Users\\\\${1:name}\\\\${2:dir}\\\\$3"],
    ["bat", 'cd "C:\\Program Files\\${1:name}"', 'cd "C:\\Program Files\\\\${1:name}"'],
    ["bat", "copy %APPDATA%\\$1 src\\${TM_FILENAME}", "copy %APPDATA%\\\\$1 src\\\\${TM_FILENAME}"],
    ["bat", "${2:C:\\${1:name}}", "${2:C:\\\\${1:name}}"],
    ["php", "use App\\Models\\${1:Post}; namespace App\\$2;", "use App\\Models\\\\${1:Post}; namespace App\\\\$2;"],
    ["latex", "\\$1{x} \\${2:cmd}{y} \\${3|a,b|}", "\\\\$1{x} \\\\${2:cmd}{y} \\\\${3|a,b|}"],
    ["bat", "copy $1\\$2", "copy $1\\\\$2"],
    ["", "\\$1{x}", "\\\\$1{x}"],
  ],
  "warning miswritten-variable": [
    ["js", "// ${1:CURRENT_DATE}", "// ${1:$CURRENT_DATE}"],
    ["js", "${1:TM_FILENAME_BASE}Test ${2:CLIPBOARD}", "${1:$TM_FILENAME_BASE}Test ${2:$CLIPBOARD}"],
    ["js", "{CURRENT_YEAR}-{{CURRENT_MONTH}}-{CURRENT_DATE}", "${CURRENT_YEAR}-${CURRENT_MONTH}-${CURRENT_DATE}"],
    ["js", "a ${$TM_SELECTED_TEXT} {$CLIPBOARD:x}", "a ${TM_SELECTED_TEXT} ${CLIPBOARD:x}"],
    ["latex", "\\title{TM_FILENAME}", "\\title{$TM_FILENAME}"],
  ],
  "warning captured-argument": [
    ["bash", "awk -F: '$3 > 9 {print $1, $0}' ${1:file}", "awk -F: '\\$3 > 9 {print \\$1, \\$0}' ${1:file}"],
    ["bash", "awk '{print \"a\" $1}' ${1:f}", "awk '{print \"a\" \\$1}' ${1:f}"],
    ["bash", "find ${1:.} -exec sh -c 'rm $1' _ {} +", "find ${1:.} -exec sh -c 'rm \\$1' _ {} +"],
    ["bash", "perl -pe 's/(a+)/<$1>/' ${1:file}", "perl -pe 's/(a+)/<\\$1>/' ${1:file}"],
    ["bash", '${1:f}() {\n  local a="$1"\n  echo "$1 ran"\n}', '${1:f}() {\n  local a="\\$1"\n  echo "$1 ran"\n}'],
    ["bash", "name=${1:-world}; ls ${2:-la}", "name=\\${1:-world}; ls ${2:-la}"],
    ["js", "${1:s}.replace(/(a) (b)/, '$2 $1')", "${1:s}.replace(/(a) (b)/, '\\$2 \\$1')"],
  ],
  "warning unmarked-choice": [
    ["", "${1:log|warn|error} ${1:log|warn|error}", "${1|log,warn,error|} ${1|log,warn,error|}"],
    ["ts", "{ method: '${1:GET|POST}', on: ${2:true|false} }", "{ method: '${1|GET,POST|}', on: ${2|true,false|} }"],
    ["python", "open(f, '${1:r|w}')", "open(f, '${1|r,w|}')"],
    ["ruby", "@!visibility ${1:public | protected | private}", "@!visibility ${1|public,protected,private|}"],
  ],
};

const TWO_READINGS = {
  "warning mismatched-mirror": [
    ["dart", "class ${1:name} {} class _${1:other}State extends State<${1:other}> {}"],
    ["dart", "class ${1:name} {} class _${1:other}State { ${3:x} }"],
    ["js", "function ${1:name}() {}\nexport default ${1:component};"],
    ["js", "<${1:div}></${1:tag}>"],
    ["js", "class ${1:$TM_FILENAME_BASE} {} add(${1:CogName})"],
    ["js", "for (${1:item} of ${1:items})"],
    ["js", "import ${1:App} from './${1:app}'; $3"],
  ],
  "error mismatched-mirror": [
    ["js", "f(${1:arg1}, ${1:arg2})"],
    ["js", "${1:get} ${1|put,post|}"],
  ],
  "warning malformed-placeholder": [
    ["js", "${1:`${$2}`}"],
    ["js", "host = $1:port"],
    ["js", "${1:try {}\n  $2\n}"],
  ],
  "error unknown-variable": [
    ["js", "by $AUTHOR"],
    ["bash", "echo ${name}"],
    ["js", "$CURRENT_USER"],
    ["js", "$CURRENT_DAY"],
  ],
  "warning unknown-variable": [
    ["yaml", "port: ${PORT:8080}"],
    ["bash", "echo ${s:0:3}"],
  ],
  "warning escaped-tabstop": [
    ["php", "throw new \\${1:Exception}();"],
    ["latex", "\\${1:x}\\$"],
  ],
  "warning lost-backslash": [
    ["latex", "costs \\$1"],
    ["rust", "\\{ $1 \\}"],
  ],
  "warning captured-argument": [
    ["bash", "awk '{print $2}' ${1:file}"],
    ["bash", '${1:f}() { echo "$1"; }'],
  ],
  "error invalid-transform": [["bash", "echo ${1:a} ${1/foo/bar}"]],
};

const IDIOMS = [
  ["bash", 'echo \\$1 "\\${1:-x}" \\${HOME} \\${1} a\\$2 "\\${1:0:2}" \\${1:?needed}'],
  ["php", "\\$${1:name} = '\\$1'; App\\\\${2:X}"],
  ["json", '"body": "\\${1:name}", "prefix": "$1"'],
  ["js", 's.replace(/(a)/, "x\\$1\\n\\$2")'],
  ["markdown", "Write \\${1:name} for a field"],
  ["latex", "\\$$1\\$ \\date{$CURRENT_YEAR}"],
  ["js", "`${$TM_SELECTED_TEXT}`"],
  ["js", "const CURRENT_YEAR = $CURRENT_YEAR; import {UUID} from '${1:UUID}'"],
  ["sql", "SELECT CURRENT_DATE WHERE id = $1"],
  ["bash", "awk '{print \\$1}' ${1:file}; awk '{print $${2:1}}' $1; awk '$3' $1"],
  ["bash", "ps | awk '{print \\$2}' | xargs kill -$1 '$2'"],
  ["js", "${1:s}.replace(/${2:re}/, '$3')"],
  ["ts", "let x: ${1:a|b}; type A = ${2:Foo|Bar}; f(${4:a || b}, ${5:Foo | null})"],
  ["python", 'def f(a: ${1:int|str}) -> ${2:Foo|None}: re.compile(r"${3:foo|bar}")'],
  ["bash", "case $1 in ${2:start|stop}) ${3:ls | wc};; esac"],
  ["js", "/${1:foo|bar}/.test(x)"],
  ["php", "'${1:required|email}'"],
  ["markdown", "| ${1:Name | Value} |"],
  ["latex", "\\begin{tabular}{${1:r|ll}}"],
  ["lua", "$1:method()"],
  ["docker", "FROM $1:latest"],
  ["js", "${1:a}.match(/x{2}/); ${3:b}"],
];

/** What inserts the intended text all the same. */
const HARMLESS = [
  ["${1:a} ${1/(.)(.*)/${1:/upcase}$2$3/}", "invalid-transform"],
  ["fn ($${1:$query}) => $${1:$query}->get()", "unknown-variable"],
  ["\\$${1:${2:$name}}", "unknown-variable"],
];

test.each(HARMLESS)("%j is only remarked on", (body, rule) => {
  const reports = lintPacks([packOf(withBody("js", body))]).filter((report) => report.rule === rule);
  expect(reports.map(({ severity }) => severity)).toEqual(["info"]);
});

test.each([
  ["class ${1:$TM_FILENAME_BASE} extends ${1:Base}", "warning mismatched-mirror"],
  ["${1:a} ${1/(.)(.*)/$1$2$3/} ${3:b}", "error invalid-transform"],
  ["$${1:a, $b}", "error unknown-variable"],
  ["${1:a} ${1/(.)(.*)/$2$3/}", "error invalid-transform"],
  ["${1:a} ${1/(.)(.*)/$1$2-$3/}", "error invalid-transform"],
  ["${1:a} ${1/(.).*/${1:/upcase}$2/}", "error invalid-transform"],
])("%j is near to a harmless body, and is a fault", (body, kind) => {
  expect(kindsOf(withBody("js", body))).toEqual([kind]);
});

const rows = (table) => Object.entries(table).flatMap(([kind, cases]) => cases.map((each) => [kind, ...each]));

test.each(rows(ONE_READING))("%s in %s mends %j", (kind, languages, body, meant) => {
  expect(kindsOf(withBody(languages, body))).toEqual([kind]);
  expect(fixAll(withBody(languages, body))).toBe(withBody(languages, meant));
  expect(kindsOf(withBody(languages, meant))).toEqual([]);
});

test.each(rows(TWO_READINGS))("%s in %s leaves %j to its author", (kind, languages, body) => {
  const yaml = withBody(languages, body);
  expect([kindsOf(yaml), fixAll(yaml)]).toEqual([[kind], yaml]);
  const [{ alternatives, help }] = reportsOn(yaml);
  const readings = new Set(alternatives.map(({ edits }) => applyEdits(yaml, edits)));
  expect(readings.size).toBeGreaterThan(1);
  expect(help).toMatch(/, or /);
  for (const reading of readings) expect(kindsOf(reading)).toEqual([]);
});

test.each(IDIOMS)("%s: %j is left alone", (languages, body) => {
  expect(kindsOf(withBody(languages, body))).toEqual([]);
});

test("a constant that is not defined is offered `variables`", () => {
  expect(reportsOn(withBody("go", "// ${COMPANY}"))[0].help).toContain("`variables:`");
});

test("a new report stays a warning where an older rule is set to error", () => {
  const yaml = `lint: {malformed-placeholder: error}\n${withBody("js", "f($1, {2}, $3)")}`;
  expect(kindsOf(yaml)).toEqual(["warning malformed-placeholder"]);
});

describe("in the YAML", () => {
  const keys = (written) => (written.startsWith("prefix") ? `${written}\nbody: x` : `prefix: a\n${written}`);

  test.each([
    ["bash", String.raw`body: "printf '%s\t%s\n' $1\necho"`, String.raw`body: "printf '%s\\t%s\\n' $1\necho"`],
    ["c", String.raw`body: "printf(\"%d\n\");\nputs(\"a\");"`, String.raw`body: "printf(\"%d\\n\");\nputs(\"a\");"`],
    ["js", String.raw`body: "// don't\ns.split('\n')"`, String.raw`body: "// don't\ns.split('\\n')"`],
    ["latex", String.raw`body: "\begin{a}\n\textbf{$1}\nnot"`, String.raw`body: "\\begin{a}\n\\textbf{$1}\nnot"`],
    ["js", String.raw`body: "s.split(/\n/, '\n\t')"`, String.raw`body: "s.split(/\\n/, '\\n\\t')"`],
    ["bat", String.raw`text: "cd C:\temp\new"`, String.raw`text: "cd C:\\temp\\new"`],
    ["js", String.raw`body: ["a('\n')", "\tb"]`, String.raw`body: ["a('\\n')", "\tb"]`],
    ["js", 'prefix: "cl, clog"', "prefix: [cl, clog]"],
    ["js", "body: x\ninclude: '*.ts, *.{js,jsx}'", "body: x\ninclude: ['*.ts', '*.{js,jsx}']"],
    ["js", "body: x\nwhen:\n  dependency: react, vue", "body: x\nwhen:\n  dependency: [react, vue]"],
    ["js", "body:\n  - if (a) {\n  -   b\n  - '}'", "body:\n  - if (a) {\n  - '  b'\n  - '}'"],
    [
      "js",
      "body: x\nhelix:\n  body:\n    - a\n    - f($total)",
      "body: x\nhelix:\n  body:\n    - a\n    - f(\\$total)",
    ],
  ])("%s: %j", (languages, written, meant) => {
    expect(fixAll(yamlOf(languages, keys(written)))).toBe(yamlOf(languages, keys(meant)));
  });

  test.each(["body: f()  # why", "body: [$1]"])("%j has two readings", (written) => {
    const yaml = yamlOf("js", keys(written));
    expect([reportsOn(yaml)[0].alternatives.length, fixAll(yaml)]).toEqual([2, yaml]);
  });

  test.each([
    ["rust", "impl<'a> X<'a> {\nfn f(x: &'a str,\ny: &'a str) {}\n}"],
    ["python", "\"\"\"\n$1\n\"\"\"\n'''\nx\n'''"],
    ["c", "case C:\nreturn;"],
    ["bash", "awk '\n  BEGIN {}\n'\necho \"a\"\necho \"$1\"x\necho 'b'"],
    ["markdown", "It's here\nand the users' too"],
    ["vb", "''' <summary>\n''' $1\n''' </summary>\n'a\n'b\n'\n'"],
    ["verilog", "a = 1'b0;\nb = '0;\nc = '{1};"],
    ["lisp", "(a 'b)\n(c '(d))\n(e 'f)"],
    ["js", "`a\nb`\r\nc"],
  ])("%s: the line breaks of %j are meant", (languages, body) => {
    expect(kindsOf(yamlOf(languages, keys(`body: ${JSON.stringify(body)}`)))).toEqual([]);
  });

  test("a block's last line that YAML takes for a comment is reported, and a comment is not", () => {
    const messages = (last) =>
      reportsOn(yamlOf("c", keys(`body: |\n    #if a\n${last}`))).map(({ message }) => message);
    expect(["  # more", "#endif", "# why"].map(messages)).toEqual([
      [expect.stringContaining("indented too little")],
      [expect.stringContaining("indented too little")],
      [],
    ]);
  });

  test("a framework's file that is named for a language gets that language", () => {
    const file = (head) => `${head}\n# Attributes\nsnippets: {a: {prefix: a, body: '*ngIf'}}`;
    const disk = diskOf({ "snippets/html.yaml": file("languages: angular") });
    const { files } = fixPacks(disk, (from) => [loadPack(from, ROOT)], Boolean);
    expect(files[0].text).toBe(file("languages: html\nwhen: {dependency: '@angular/core'}"));
  });

  test("no fix is made while a file's settings cannot be read", () => {
    const yaml = `variables: [company]\n${withBody("js", "$company")}`;
    expect(fixAll(yaml)).toBe(yaml);
  });
});
