# yaml-language-server: $schema=../../../docs/schemas/snippets.schema.json
languages: bash

snippets:
  script:
    prefix: script
    description: A Bash script that stops at the first failure
    fileTemplate: true
    body: |
      #!/usr/bin/env bash
      # ${1:What it does.}
      set -euo pipefail

      $0

  script-folder:
    prefix: here
    description: The folder that the script is in
    text: here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)

  temporary-folder:
    prefix: tmpdir
    description: A temporary folder that goes when the script ends
    body: |
      ${1:work}=\$(mktemp -d)
      trap 'rm -rf "\$$1"' EXIT

  random-port:
    prefix: port
    description: Pick a high port at random
    text: port=$((20000 + $RANDOM % 10000))
    tests:
      - name: the shell's $RANDOM is not the editor's
        expect: port=$((20000 + $RANDOM % 10000))

  read-lines:
    prefix: lines
    description: Read a file line by line
    body: |
      while IFS= read -r ${1:line}; do
        $0
      done < "${2:file}"

  require-command:
    prefix: need
    description: Stop unless a command is installed
    body: command -v ${1:jq} >/dev/null || { echo "$1 is needed" >&2; exit 1; }

  here-document:
    prefix: heredoc
    description: Write a here-document to a file
    # Its lines are data, so they keep their spaces whatever the user's settings.
    indent: keep
    body: |
      cat > "${1:settings.yaml}" <<'EOF'
      ${2:server}:
        $0
      EOF

  workflow-step:
    prefix: step
    description: A step of a CI workflow that runs a command
    languages: yaml
    body: |
      - name: ${1:Test}
        env:
          ${2:CI}: ${3:true}
        run: $0
    tests:
      - name: what stands under the list marker stays there at any tab size
        tabSize: 4
        insertSpaces: true
        expect: |
          - name: Test
            env:
                CI: true
            run: <caret>
