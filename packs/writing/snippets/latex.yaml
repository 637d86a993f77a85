# yaml-language-server: $schema=../../../docs/schemas/snippets.schema.json
languages: latex

snippets:
  article:
    prefix: article
    description: A whole article
    fileTemplate: true
    body: |
      \documentclass[${1:11pt}]{article}
      \usepackage{amsmath, booktabs, graphicx}

      \title{${2:Title}}
      \date{$CURRENT_DATE $CURRENT_MONTH_NAME $CURRENT_YEAR}

      \begin{document}
      \maketitle

      $0

      \end{document}

  environment:
    name: Wrap in an environment
    prefix: env
    keys: ctrl+alt+e
    description: Wrap the selection in an environment
    body: |
      \begin{${1:center}}
        $TM_SELECTED_TEXT$0
      \end{$1}

  heading:
    matrix:
      LEVEL: { sec: section, ssec: subsection }
    prefix: ${LEVEL}
    description: A ${LEVEL} with a label made from its title
    body: |
      \\${LEVEL}{${1:Title}}
      \label{sec:${1/(.*)/${1:/kebabcase}/}}
    tests:
      - fill: Related Work
        expect: |
          \${LEVEL}{Related Work}
          \label{sec:related-work}

  list:
    matrix:
      KIND: { ul: itemize, ol: enumerate }
    prefix: ${KIND}
    description: An ${KIND} list
    body: |
      \begin{${KIND}}
        \item $0
      \end{${KIND}}

  figure:
    prefix: fig
    description: A figure with caption and label
    body: |
      \begin{figure}[${1:tbp}]
        \centering
        \includegraphics[width=${2:0.8}\linewidth]{${3:plot}}
        \caption{$4}
        \label{fig:$3}
      \end{figure}

  table:
    prefix: tab
    description: A table with rules
    body: |
      \begin{tabular}{${1:lr}}
        \toprule
        ${2:Name} & ${3:Value} \\\\
        \midrule
        $0 \\\\
        \bottomrule
      \end{tabular}

  inline-maths:
    prefix: im
    description: Mathematics within a line
    body: \$${1:x}\$

  fraction:
    prefix: frac
    description: A fraction
    body: \frac{${1:a}}{${2:b}}
    sublime:
      # From the command palette, the selection becomes the numerator.
      body: \frac{${1:${SELECTION:a}}}{${2:b}}

  set:
    prefix: set
    description: A set given by a condition
    body: \\{ ${1:x} \mid ${2:x > 0} \\}
    tests:
      - expect: \{ x \mid x > 0 \}
