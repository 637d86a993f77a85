format: 1
name: stored
version: 1.2.0
publisher: acme
displayName: Stored snippets
description: Uses every key of format 1
license: MIT
repository: https://example.com/acme/stored
keywords: [stored]
targets: [vscode, sublime, helix]
indent: auto
variables:
  COMPANY: Acme Inc.
customLanguages:
  acme: {extensions: [.acme], filenames: [Acmefile], sublime: text.acme, lineComment: "#", blockComment: ["<#", "#>"]}
lint:
  tabstop-gap: warning
  prefix-convention: {severity: warning, pattern: "^[a-z]+$"}
