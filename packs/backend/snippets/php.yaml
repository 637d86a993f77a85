# yaml-language-server: $schema=../../../docs/schemas/snippets.schema.json
languages: php

snippets:
  class:
    prefix: phpclass
    description: A strict file with a class named after it
    fileTemplate: true
    sublime:
      # A file that is still empty is outside `source.php`.
      scope: embedding.php
    body: |
      <?php

      declare(strict_types=1);

      namespace ${1:App\\Models};

      final class $TM_FILENAME_BASE
      {
          $0
      }

  constructor:
    prefix: ctor
    description: A constructor that promotes its argument
    body: |
      public function __construct(
          private readonly ${1:string} \$${2:name},
      ) {}

  getter:
    prefix: getter
    description: A getter for a property
    body: |
      public function get${1/(.*)/${1:/capitalize}/}(): ${2:string}
      {
          return \$this->${1:name};
      }
    tests:
      - fill: [total, int]
        expect: |
          public function getTotal(): int
          {
              return $this->total;
          }

  foreach:
    prefix: fore
    description: Loop over an array
    body: |
      foreach (\$${1:items} as \$${2:item}) {
          $0
      }

  match:
    prefix: match
    description: A match expression
    body: |
      match (\$${1:value}) {
          ${2:'a'} => ${3:true},
          default => ${4:false},
      };
