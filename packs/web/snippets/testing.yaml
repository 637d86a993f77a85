# yaml-language-server: $schema=../../../docs/schemas/snippets.schema.json
languages: [js, ts, jsx, tsx]

snippets:
  describe:
    prefix: desc
    description: A group of tests, named after the file under test
    include: ["*.test.*", "*.spec.*"]
    exclude: "**/e2e/**"
    body: |
      describe("${1:${TM_FILENAME/\..*//}}", () => {
        $0
      });
    tests:
      - file: src/cart.test.ts
        editors: [vscode, sublime]
        fill: [~, it.todo("adds");]
        expect: |
          describe("cart", () => {
            it.todo("adds");
          });

  test:
    prefix: it
    description: One test
    body: |
      it("${1:does something}", async () => {
        $0
      });

  expect-equal:
    prefix: exeq
    description: Expect a value to equal another
    body: expect(${1:actual}).toEqual(${2:expected});
