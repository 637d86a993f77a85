# yaml-language-server: $schema=../../../docs/schemas/snippets.schema.json
languages: markdown

snippets:
  front-matter:
    prefix: front
    description: Front matter with today's date, and a title from the file's name
    fileTemplate: true
    body: |
      ---
      title: ${1:${TM_FILENAME_BASE/(^.)|([-_])/${1:/upcase}${2:+ }/g}}
      date: $CURRENT_YEAR-$CURRENT_MONTH-$CURRENT_DATE
      ---

      $0
    tests:
      - file: posts/why-we-test.md
        fill: [~, Because.]
        expect: |
          ---
          title: Why we test
          date: 2025-03-04
          ---

          Because.

  link:
    name: Link the selection
    prefix: link
    keys: ctrl+alt+l
    description: Link the selection to the address on the clipboard
    body: "[${1:${TM_SELECTED_TEXT:text}}](${2:$CLIPBOARD})"
    tests:
      - before: See <selection>the guide</selection>.
        clipboard: https://example.com/guide
        expect: See [the guide](https://example.com/guide).

  image:
    prefix: img
    description: An image with its description
    body: "![${1:description}](${2:path})"

  code-block:
    name: Fence the selection
    prefix: code
    description: A fenced block of code
    body: |
      ```${1|sh,json,yaml,ts,python|}
      $TM_SELECTED_TEXT$0
      ```

  alert:
    matrix:
      KIND: { note: NOTE, tip: TIP, warn: WARNING }
    prefix: ${KIND}
    description: A GitHub ${KIND} box
    body: |
      > [!${KIND}]
      > $0

  table:
    prefix: table
    description: A table whose rule has as many columns as its heading
    body: |
      | ${1:Name | Value} |
      |${1/[^|]+/---/g}|
      | $0 |
    tests:
      - fill: ["Rule | Finds | Default", "a | b | c"]
        expect: |
          | Rule | Finds | Default |
          |---|---|---|
          | a | b | c |

  task:
    prefix: task
    description: An item of a task list
    body: "- [ ] $0"

  footnote:
    prefix: fnote
    description: A footnote with its text
    body: |
      [^${1:1}]

      [^$1]: $0

  section-link:
    prefix: anchor
    description: A link to a heading on the same page
    body: '[${1:Getting started}](#${1/(\w+)|(\s+)|./${1:/downcase}${2:+-}/g})'
    tests:
      - fill: What's new?
        expect: "[What's new?](#whats-new)"

  folded:
    prefix: fold
    description: A part that folds away
    body: |
      <details>
      <summary>${1:Details}</summary>

      $0

      </details>

  decision:
    prefix: adr
    description: A record of a decision
    vscode:
      prefix: [adr, decision record]
    body: |
      # ${1:The decision}

      $CURRENT_DATE $CURRENT_MONTH_NAME $CURRENT_YEAR, ${2|proposed,accepted,superseded|}

      ## Context

      $3

      ## Decision

      $4

      ## Consequences

      $0
