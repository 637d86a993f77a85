# yaml-language-server: $schema=../../../docs/schemas/snippets.schema.json
languages: html

snippets:
  page:
    prefix: page
    description: A whole page
    fileTemplate: true
    body: |
      <!doctype html>
      <html lang="${1:en}">
        <head>
          <meta charset="utf-8">
          <meta name="viewport" content="width=device-width, initial-scale=1">
          <title>${2:Title} · $COMPANY</title>
        </head>
        <body>
          $0
        </body>
      </html>

  wrap-in-tag:
    name: Wrap in a tag
    prefix: tag
    keys: ctrl+alt+w
    description: Wrap the selection in an element
    body: <${1:div}>$TM_SELECTED_TEXT$0</$1>

  field:
    prefix: field
    description: An input with its label
    body: |
      <label for="${1:email}">${2:Email}</label>
      <input id="$1" name="$1" type="${3|text,email,password,number,date|}">

  image:
    prefix: image
    description: An image that reserves its space
    body: <img src="$1" alt="$2" width="${3:640}" height="${4:480}" loading="lazy">

  details:
    prefix: details
    description: A part that folds away
    body: |
      <details>
        <summary>${1:More}</summary>
        $0
      </details>

  link-from-clipboard:
    prefix: alink
    description: A link to the address on the clipboard
    body: <a href="${CLIPBOARD:https://example.com}">${1:text}</a>
    tests:
      - clipboard: https://example.com/docs
        fill: the docs
        expect: <a href="https://example.com/docs">the docs</a>
