# yaml-language-server: $schema=../../../docs/schemas/snippets.schema.json
languages: [css, scss, less]

snippets:
  spacing:
    matrix:
      PROPERTY: { m: margin, p: padding }
      AXIS: { x: inline, y: block }
    prefix: ${PROPERTY}${AXIS}
    description: ${PROPERTY} on the ${AXIS} axis
    body: "${PROPERTY}-${AXIS}: ${1:1rem};"

  centre:
    prefix: centre
    description: Centre the children both ways
    text: |
      display: grid;
      place-items: center;

  columns:
    prefix: cols
    description: As many columns as fit
    body: |
      display: grid;
      grid-template-columns: repeat(auto-fit, minmax(${1:16rem}, 1fr));
      gap: ${2:1rem};

  dark-mode:
    prefix: dark
    description: Rules for the dark colour scheme
    body: |
      @media (prefers-color-scheme: dark) {
        $0
      }

  visually-hidden:
    prefix: sronly
    description: Hide from sight, but not from screen readers
    text: |
      position: absolute;
      width: 1px;
      height: 1px;
      overflow: hidden;
      clip-path: inset(50%);
      white-space: nowrap;
