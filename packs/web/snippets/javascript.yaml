# yaml-language-server: $schema=../../../docs/schemas/snippets.schema.json
languages: [javascript, typescript, javascriptreact, typescriptreact]

snippets:
  file-header:
    name: File header
    prefix: header
    description: A dated header with the file's name
    fileTemplate: true
    body: |
      /**
       * $TM_FILENAME: ${1:what it is for}
       *
       * Copyright $CURRENT_YEAR $COMPANY. Created $CURRENT_YEAR-$CURRENT_MONTH-$CURRENT_DATE.
       */
      $0
    tests:
      - file: src/cart.ts
        fill: Prices a basket
        expect: |+
          /**
           * cart.ts: Prices a basket
           *
           * Copyright 2025 Example Ltd. Created 2025-03-04.
           */
  constructor:
    prefix: ctor
    description: A constructor that stores each of its arguments
    languages: [javascript, javascriptreact]
    body: |
      constructor(${1:name}) {
        ${1/\s*(?:\.\.\.)?([\w$]+)[^,]*(,)?/this.$1 = $1;${2:+
        }/g}$0
      }
    tests:
      - name: any number of arguments, with defaults
        fill: ["id, total = 0, ...lines"]
        expect: |
          constructor(id, total = 0, ...lines) {
            this.id = id;
            this.total = total;
            this.lines = lines;
          }

  import:
    prefix: imp
    description: Import names from a module
    body: import { $2 } from "${1:module}";
    tests:
      - name: the module comes first, so that the names can be completed
        fill: ["node:path", join]
        expect: import { join } from "node:path";

  console:
    matrix:
      METHOD: { l: log, w: warn, e: error, t: table }
    prefix: c${METHOD}
    description: Call console.${METHOD}
    body: console.${METHOD}(${1:value});
    tests:
      - fill: total
        expect: console.${METHOD}(total);

  log-value:
    prefix: [lv, log value]
    description: Log a value with its name
    body: console.log("${1:value}:", $1);

  function:
    prefix: fn
    description: An exported function
    body: |
      export function ${1:name}($2) {
        $0
      }

  async-function:
    prefix: afn
    description: An exported async function
    body: |
      export async function ${1:name}($2) {
        $0
      }

  for-of:
    prefix: fo
    description: Loop over the items of a collection
    body: |
      for (const ${1:item} of ${2:items}) {
        $0
      }
    tests:
      - name: follows the user's indentation
        before: "\t<caret>"
        insertSpaces: false
        tabSize: 4
        fill: [line, lines]
        expect: "\tfor (const line of lines) {\n\t\t<caret>\n\t}"

  for-entries:
    prefix: foe
    description: Loop over the keys and values of an object
    body: |
      for (const [${1:key}, ${2:value}] of Object.entries(${3:object})) {
        $0
      }

  try-catch:
    name: Wrap in try
    prefix: try
    keys: ctrl+alt+t
    description: Wrap the selection in try and catch
    body: |
      try {
        $TM_SELECTED_TEXT$1
      } catch (${2:error}) {
        $0
      }
    tests:
      - before: <selection>save();</selection>
        fill: [~, ~, retry();]
        expect: |
          try {
            save();
          } catch (error) {
            retry();
          }

  switch:
    prefix: sw
    description: A switch that throws on anything unexpected
    body: |
      switch (${1:kind}) {
        case ${2:value}:
          return $0;
        default:
          throw new Error(`Unexpected \${$1}`);
      }

  fetch-json:
    prefix: fetchj
    description: Fetch JSON, and fail on a bad status
    body: |
      const ${1:response} = await fetch(${2:url});
      if (!$1.ok) throw new Error(`Request failed: \${$1.status}`);
      const ${3:data} = await $1.json();

  error-class:
    prefix: errc
    description: An error class that knows its name
    body: |
      export class ${1:NotFound}Error extends Error {
        name = "$1Error";
      }

  listener:
    prefix: listen
    description: Add an event listener
    body: |
      ${1:element}.addEventListener("${2|click,input,change,submit,keydown|}", (event) => {
        $0
      });
    tests:
      - steps: [{ type: form }, tab, { choose: 3 }, { type: event.preventDefault(); }]
        expect: |
          form.addEventListener("submit", (event) => {
            event.preventDefault();
          });

  debug-pause:
    prefix: sleep
    description: Wait for a number of milliseconds
    body: await new Promise((resolve) => setTimeout(resolve, ${1:100}));
