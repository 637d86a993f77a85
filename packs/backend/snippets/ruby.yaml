# yaml-language-server: $schema=../../../docs/schemas/snippets.schema.json
languages: ruby

snippets:
  constructor:
    prefix: init
    description: An initializer that stores each of its arguments
    body: |
      def initialize(${1:name})
        ${1/\s*[*&]*(\w+)[^,]*(,)?/@$1 = $1${2:+
        }/g}$0
      end
    tests:
      - fill: ["name:, role: :guest"]
        expect: |
          def initialize(name:, role: :guest)
            @name = name
            @role = role
          end

  class:
    prefix: cls
    description: A class named after its file
    body: |
      # frozen_string_literal: true

      class ${1:${TM_FILENAME_BASE/(.*)/${1:/pascalcase}/}}
        $0
      end

  method:
    prefix: def
    description: A method; delete the brackets if it has no arguments
    body: |
      def ${1:name}${2:(${3:arguments})}
        $0
      end
    tests:
      - fill: [total, ~, tax, sum + tax]
        expect: |
          def total(tax)
            sum + tax
          end
      - name: without arguments
        fill: [total, "", sum]
        expect: |
          def total
            sum
          end

  block:
    matrix:
      METHOD: [each, map, select]
    prefix: ${METHOD}
    description: Call ${METHOD} with a block
    body: ${METHOD} { |${1:item}| $0 }

  example:
    prefix: it
    description: An RSpec example
    body: |
      it "${1:does something}" do
        expect(${2:subject}).to eq(${3:expected})
      end
