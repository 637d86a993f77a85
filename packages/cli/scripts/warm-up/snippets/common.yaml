languages: [javascript, typescript]
snippets:
  call:
    prefix: [call, .call]
    description: 'A call: with "arguments"'
    body: ${1:name}(${2:first}${3:, ${4:second}})$5
  loop:
    prefix: loop
    body: |
      for (let ${1:i} = 0; $1 < ${2|rows,columns|}; $1++) {
        ${0:$TM_SELECTED_TEXT}
      }
  state:
    prefix: state
    body: "const [${1:value}, set${1/^([a-z])|_(.)/${1:/upcase}${2:+-}/g}] = use(\\$${2:start});"
  heading:
    prefix: heading
    body: |
      $LINE_COMMENT ${TM_FILENAME_BASE/(.*)/${1:/pascalcase}/}, $CURRENT_YEAR
      class ${1:${TM_FILENAME/\..+//}} {
      	${2:field}: ${3:$1[]};
      }
