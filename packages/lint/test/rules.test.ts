import { describe, expect, test } from "vitest";
import { RULES } from "../src/index.ts";
import { checkRight, checkWrong } from "./rule-tester.ts";

const pair = (a, b) => `snippets:\n  a: {prefix: p, body: x, ${a}}\n  b: {prefix: p, body: y, ${b}}`;
const slow = (pattern) => ({ yaml: `body: '\${1:a} \${1/${pattern}/x/}'`, at: [pattern] });

/** Further cases of each rule's kind, beyond the examples in its documentation. */
const MORE = {
  "unreachable-tabstop": {
    wrong: [
      { yaml: "body: ${1:a} ${1:b ${2:c}}", at: ["${2:c}"] },
      { yaml: "variables: {V: set}\nbody: ${V:$1}", at: ["$1"] },
      { yaml: "body: ${1:a $2} ${2:b $1}", at: ["$1"] },
      { yaml: "body: x $1${1/(.*)/$1/} $2", at: ["${1/(.*)/$1/}"] },
      { yaml: "body: ${1|a ${2:b},c|}", at: ["${2:b}"] },
    ],
    right: [
      "body: ${1:a}$1 $2",
      "body: ${TM_FILENAME:$1} $1",
      "languages: bash\nbody: echo ${1|$1,$@|}",
      "body: ${1:a ${2:b}} ${1:a ${2:b}}",
    ],
  },
  "mismatched-mirror": {
    wrong: [
      {
        yaml: "body: ${1:$TM_FILENAME_BASE} ${1:first}",
        at: ["${1:first}"],
        fixed: "body: ${1:$TM_FILENAME_BASE} $1",
      },
    ],
    right: [
      "body: ${1|a,b|} ${1:a}",
      "body: ${0:a} ${0:b}",
      "body: ${1:${2:x}} ${1:$2}",
      "body: ${1:a} ${1:/downcase}",
    ],
  },
  "unknown-language": {
    wrong: [
      { yaml: "languages: [all, django]\nbody: x", at: ["all", "django"] },
      ...["zzlang", "mylang", "gox", "cx"].map((id) => ({ yaml: `languages: ${id}\nbody: x`, at: [id] })),
      ...Object.entries({
        ex: "elixir",
        ".hs": "haskell",
        "source.ruby": "ruby",
        javscript: "javascript",
        ObjectiveC: "objective-c",
      }).map(([id, meant]) => ({ yaml: `languages: ${id}\nbody: x`, at: [id], fixed: `languages: ${meant}\nbody: x` })),
      {
        yaml: "languages: pl\nbody: x",
        at: ["pl"],
        readings: ["perl", "prolog"].map((id) => `languages: ${id}\nbody: x`),
      },
      { yaml: "languages: [flutter]\nbody: x", at: ["flutter"], fixed: "languages: [dart]\nbody: x" },
      {
        yaml: "languages: django\nbody: '{% if $1 %}'",
        at: ["django"],
        fixed: "languages: django-html\nbody: '{% if $1 %}'",
      },
      {
        yaml: "languages: [django, go]\nbody: x",
        at: ["django"],
        readings: ["languages: [python, go]\nbody: x"],
      },
      {
        yaml: "languages: angular\nwhen: {inside: class}\nbody: x",
        at: ["angular"],
        fixed: "languages: typescript\nwhen: {dependency: '@angular/core', inside: class}\nbody: x",
      },
      {
        yaml: "languages:\n  - tsdoc\nsnippets:\n  a: {prefix: a, body: '@see'}",
        at: ["tsdoc"],
        fixed:
          "languages:\n  - typescript\n  - typescriptreact\nwhen: {inside: comment}\nsnippets:\n  a: {prefix: a, body: '@see'}",
      },
      {
        yaml: "languages: javadoc\nsnippets:\n  a: {prefix: a, body: '@see'}\n  b: {prefix: b, body: /** $0 */}",
        at: ["javadoc"],
        fixed:
          "languages: java\nsnippets:\n  a: {when: {inside: comment}, prefix: a, body: '@see'}\n  b: {prefix: b, body: /** $0 */}",
      },
    ],
    right: ["languages: []\nbody: x", "languages: [vue, vue-html]\nbody: x"],
  },
  "invalid-transform": {
    wrong: [
      { yaml: "body: ${1:a} ${1/(a)/${1:upcase}/}", at: ["${1:upcase}"], fixed: "body: ${1:a} ${1/(a)/${1:/upcase}/}" },
      { yaml: "body: ${1:a} ${1/a/b/gq}", at: ["gq"] },
      { yaml: "body: ${1:a} ${1/(?i)a/b/}", at: ["(?i)a"] },
      { yaml: "body: ${1:a} ${1/(a)/\\U$1\\E/}", at: ["\\U", "\\E"] },
      { yaml: "body: ${1:a} ${1/(a)/\\1 $&/}", at: ["\\1", "$&"] },
      { yaml: "body: ${1:a} ${1/(?<n>a)/${n}/}", at: ["${n}"] },
      { yaml: "body: ${1:a} ${1/(a)/$TM_FILENAME/}", at: ["$TM_FILENAME"] },
      { yaml: "body: ${1:a} ${1/,/\\n/g}", at: ["\\n"] },
      { yaml: "body: ${1:a} ${1/(a)/${1:?x:}/}", at: ["${1:?x:}"] },
      { yaml: "body: ${TM_FILENAME:/upcase}", at: ["${TM_FILENAME:/upcase}"] },
    ],
    right: [
      "body: ${1:a} ${1/(.+)/\\underline{$1}/}",
      "body: ${1:a} ${1/(.+)/${1:-upcase}/}",
      "body: ${1:a} ${1/(.+)/\\\\u$1 ${1:+\\$1}/}",
      'body: ${1:a} ${1/(.+)/"$1\\n"/}',
    ],
  },
  "prefix-collision": {
    wrong: [
      { yaml: pair("languages: [go, c]", "languages: [c, java]"), at: ["p"] },
      { yaml: pair("languages: go", "description: for every language"), at: ["p"] },
      { yaml: pair("include: 'user*'", "include: '*.{test,spec}.ts'"), at: ["p"] },
      { yaml: pair("include: 'src/**'", "include: '*.ts'"), at: ["p"] },
      { yaml: pair("languages: json", "languages: jsonc"), at: ["p"] },
      { yaml: "matrix: {A: [x, y]}\nprefix: same\nbody: $A", at: ["same"] },
    ],
    right: [
      pair("include: '*.test.ts'", "exclude: '*.test.ts'"),
      pair("include: '*.css'", "include: '*.ts'"),
      pair("targets: vscode", "targets: helix"),
      pair("targets: helix", "helix: {prefix: q}"),
    ],
  },
  "unknown-variable": {
    wrong: [
      { yaml: "body: $$name = $name;", at: ["$name"], fixed: "body: $${1:name} = ${1:name};" },
      { yaml: "body: ${1:`${name}`}", at: ["${name}"], fixed: "body: ${1:`\\${name\\}`}" },
      { yaml: 'body: "$a\\n$b"', at: ["$a", "$b"], fixed: 'body: "\\\\$a\\n\\\\$b"' },
      {
        yaml: "variables: {COMPANY: x}\nbody: $COMPNAY",
        at: ["$COMPNAY"],
        fixed: "variables: {COMPANY: x}\nbody: $COMPANY",
      },
      {
        yaml: "body: x\nhelix: {body: a $constructor}",
        at: ["$constructor"],
        fixed: "body: x\nhelix: {body: a \\$constructor}",
      },
    ],
    right: ["body: $TM_FULLNAME", "text: $total", "body: x\nsublime: {body: $MINE}"],
  },
  "malformed-placeholder": {
    wrong: [
      { yaml: "body: a {$1:name}", at: ["{$1:name}"], fixed: "body: a ${1:name}" },
      { yaml: "body: a ${ 1:name}", at: ["${ 1:name}"], fixed: "body: a ${1:name}" },
      { yaml: "body: a ${1:|x,y|}", at: ["${1:|x,y|}"], fixed: "body: a ${1|x,y|}" },
      { yaml: "body: a ${1;name} ${2|a,b} ${kind|a,b|}", at: ["${1;name}", "${2|a,b}", "${kind|a,b|}"] },
      { yaml: "body: a ${my-name}", at: ["${my-name}"] },
    ],
    right: [
      "languages: bash\nbody: echo ${1%.*} ${name-none}",
      "languages: ruby\nbody: do ${1:|a, b|}",
      "body: ${1:if (a) {} x ${2:\\}}",
    ],
  },
  "lost-backslash": {
    wrong: [
      { yaml: "languages: latex\nbody: costs \\$5", at: ["\\$"], fixed: "languages: latex\nbody: costs \\\\\\$5" },
      { yaml: 'body: split("\\\\")', at: ["\\\\"], fixed: 'body: split("\\\\\\\\")' },
      { yaml: "body: dir \\\\server\\share", at: ["\\\\"], fixed: "body: dir \\\\\\\\server\\share" },
    ],
    right: ["languages: bash\nbody: run \\\\", "languages: latex\nbody: \\$${1:x}\\$ \\\\[ $2 \\\\]"],
  },
  "slow-regex": {
    wrong: ["^(a|a)*$", "^(a|aa)+$", "(\\w+\\s?)*$", "(.*,)*x", "(\\d{1,3})+;", "(?=(a*)*b)", "(^x|a+)+$"].map(slow),
    right: [
      "(a+)+",
      "^(\\d{8})+$",
      "^(ab|ac)*$",
      "^([a-z]+-)*[a-z]+$",
      "(\\w+){1,2}$",
      "(?:^\\W*|-|_)+(.)",
      "(^a+)+$",
    ].map((pattern) => slow(pattern).yaml),
  },
  "yaml-pitfall": {
    wrong: [
      { yaml: "prefix: a #b\nbody: x", at: ["#b"], fixed: "prefix: 'a #b'\nbody: x" },
      { yaml: "body: one\n  two", at: ["one\n      two"] },
    ],
    right: ["prefix: log   # short for logger\nbody: x"],
  },
};

describe.each(RULES)("$name", (rule) => {
  const { wrong = [], right = [] } = MORE[rule.name] ?? {};

  test("has examples of both kinds", () => {
    expect(Math.min(rule.wrong.length, rule.right.length)).toBeGreaterThan(0);
  });
  test.each([...rule.wrong, ...wrong])("reports $yaml", (example) => checkWrong(rule, example));
  test.each([...rule.right, ...right])("leaves %j alone", (yaml) => checkRight(rule, yaml));
});
