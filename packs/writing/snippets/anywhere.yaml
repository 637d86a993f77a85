# yaml-language-server: $schema=../../../docs/schemas/snippets.schema.json
# No `languages`: these are offered in every file.
snippets:
  date:
    prefix: isodate
    description: Today's date
    body: $CURRENT_YEAR-$CURRENT_MONTH-$CURRENT_DATE

  signature:
    prefix: byline
    description: The name of the account, which only Sublime Text knows
    targets: sublime
    body: Written by ${TM_FULLNAME:the team}
