languages: [javascript]
snippets:
  class:
    name: Class
    prefix: [cls, class]
    description: Named after its file
    fileTemplate: true
    include: "*.js"
    exclude: "*.min.js"
    body: |
      class ${1:${TM_FILENAME_BASE/(.*)/${1:/pascalcase}/}} {
        ${2|get,set|} $0
      }
    tests:
      - name: by keys
        file: src/cart.js
        language: javascript
        tabSize: 4
        insertSpaces: true
        editors: [vscode]
        steps: [{type: Bagg}, backspace, tab, shiftTab, tab, {choose: 1}]
        expect: "class Bag {\n    set \n}"
  typed:
    matrix:
      TYPE: {n: Number, s: String}
    prefix: v${TYPE}
    body: ${TYPE}(${1:value}); // $COMPANY
    tests:
      - fixture: order-item.js
        fill: [~]
        expect: |
          function main() {
            ${TYPE}(value); // Acme Inc.
          }
  wrap:
    prefix: []
    keys: ctrl+alt+w
    body: ($TM_SELECTED_TEXT, $CLIPBOARD)
    sublime: {body: ($SELECTION), prefix: wrap, scope: source.js - string}
    helix: {body: ($0), prefix: wrap}
    vscode: {prefix: wrap}
    tests:
      - before: f<selection>x</selection>
        clipboard: y
        editors: vscode
        expect: f(x, y)<caret>
  price:
    languages: acme
    targets: [vscode, sublime]
    indent: keep
    lint: {missing-description: off}
    prefix: price
    text: costs $5
