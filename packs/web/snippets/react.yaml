# yaml-language-server: $schema=../../../docs/schemas/snippets.schema.json
languages: [javascriptreact, typescriptreact]

snippets:
  component:
    name: Function component
    prefix: [fc, function-component]
    description: A component named after its file
    fileTemplate: true
    body: |
      export function ${1:${TM_FILENAME_BASE/(.*)/${1:/pascalcase}/}}($2) {
        return ${0:null};
      }
    tests:
      - file: src/user-card.tsx
        expect: |
          export function UserCard() {
            return null;
          }

  component-with-props:
    prefix: fcp
    description: A component with typed props, named after its file
    languages: typescriptreact
    body: |
      interface ${1:${TM_FILENAME_BASE/(.*)/${1:/pascalcase}/}}Props {
        ${2:title}: ${3:string};
      }

      export function $1({ $2 }: $1Props) {
        return <>$0</>;
      }

  use-state:
    prefix: [us, use state]
    description: State with its setter
    body: const [${1:value}, set${1/(.*)/${1:/capitalize}/}] = useState($2);
    tests:
      - fill: [count, 0]
        expect: const [count, setCount] = useState(0);
      - name: going back mends both names
        editors: vscode
        steps: [{ type: opne }, tab, shiftTab, backspace, { type: open }, tab, { type: false }]
        expect: const [open, setOpen] = useState(false<caret>);

  use-effect:
    prefix: ue
    description: An effect with its clean-up
    body: |
      useEffect(() => {
        $1
        return () => ${2:cleanUp()};
      }, [$3]);

  use-memo:
    prefix: um
    description: A value that is computed again only when its inputs change
    body: const ${1:value} = useMemo(() => ${2:compute()}, [$3]);

  use-ref:
    prefix: ur
    description: A ref
    body: const ${1:element}Ref = useRef(${2:null});
    tests:
      - fixture: user-card.tsx
        fill: avatar
        expect: |
          export function UserCard({ name }: { name: string }) {
            const avatarRef = useRef(null);
            return <p>{name}</p>;
          }

  list:
    prefix: jmap
    description: Render a list, with keys
    body: |
      {${1:items}.map((${2:item}) => (
        <${3:li} key={$2.id}>$0</$3>
      ))}

  wrap-in-fragment:
    name: Wrap in a fragment
    prefix: []
    keys: ctrl+alt+f
    description: Wrap the selection in a fragment
    body: <>${TM_SELECTED_TEXT}</>
    tests:
      - before: return <selection><a /><b /></selection>;
        expect: return <><a /><b /></><caret>;
