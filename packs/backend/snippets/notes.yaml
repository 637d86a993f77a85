# yaml-language-server: $schema=../../../docs/schemas/snippets.schema.json
languages: [python, go, ruby, php, shellscript]

snippets:
  note:
    matrix:
      KIND: { todo: TODO, fixme: FIXME }
    prefix: ${KIND}
    description: A dated ${KIND}, in the comment style of the language
    body: "$LINE_COMMENT ${KIND}($CURRENT_YEAR-$CURRENT_MONTH-$CURRENT_DATE): $0"
    tests:
      - language: go
        fill: split this
        expect: "// ${KIND}(2025-03-04): split this"
      - language: python
        fill: split this
        expect: "# ${KIND}(2025-03-04): split this"

  uuid:
    prefix: uuid
    description: A fresh UUID, quoted
    body: '"$UUID"'
