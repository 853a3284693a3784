- name: heredoc-flush-left
  why: The body is indented with the code and the string stays the same.
  code: |
    def banner
      <<-TEXT
    Open daily
      9 to 5
      TEXT
    end
  expect: fix
  fixed: |
    def banner
      <<~TEXT
        Open daily
          9 to 5
      TEXT
    end
  probe: banner
  safe: true
  marks: [ <<-TEXT ]
  severity: hint

- name: heredoc-indented
  why: "The everyday form. Its fix is unsafe: the string loses its indent."
  code: |
    def banner
      <<-TEXT
        Open daily
      TEXT
    end
  expect: fix
  fixed: |
    def banner
      <<~TEXT
        Open daily
      TEXT
    end
  safe: false
  severity: hint

- name: heredoc-blank-lines
  why: Leading, inner and trailing blank lines and the relative indent must all survive.
  report: rubocop/rubocop#6653
  code: |
    def packing_note
      <<-NOTE.strip_heredoc

        Contents

          * two mugs

      NOTE
    end
  expect: fix
  fixed: |
    def packing_note
      <<~NOTE

        Contents

          * two mugs

      NOTE
    end
  probe: packing_note
  safe: true
  marks: [ strip_heredoc ]

- name: heredoc-multiline-interpolation
  why: strip_heredoc measures after interpolation (here it strips nothing); <<~ measures the source.
  report: rubocop/rubocop#4465
  code: |
    def roster
      names = "Ada\nBo"
      <<-LIST.strip_heredoc
        Crew:
        #{names}
      LIST
    end
  expect: no-safe-fix

- name: heredoc-only-empty-lines
  why: There is no least indent to compute; must not crash.
  report: rubocop/rubocop#4634
  code: |
    def spacer
      <<-GAP.strip_heredoc


      GAP
    end
  expect: silent

- name: heredoc-already-squiggly
  why: Only drop the call; do not write <<~~.
  report: rubocop/rubocop-rails#731
  code: |
    GREETING = <<~WORDS.strip_heredoc
      good morning
    WORDS
  expect: fix
  fixed: |
    GREETING = <<~WORDS
      good morning
    WORDS
  probe: GREETING
  safe: true

- name: heredoc-crlf
  why: The terminator must be found despite the CR, and every line ending must stay CRLF.
  report: rubocop/rubocop#1566
  code: "def footer\r\n  <<-END_TEXT.strip_heredoc\r\n    thanks\r\n\r\n    goodbye\r\n  END_TEXT\r\nend\r\n"
  expect: fix
  fixed: "def footer\r\n  <<~END_TEXT\r\n    thanks\r\n\r\n    goodbye\r\n  END_TEXT\r\nend\r\n"
  probe: footer
  safe: true

- name: heredoc-tabs-and-spaces
  why: strip_heredoc counts a tab as 1 character and <<~ as up to 8 columns, so the strings differ.
  code: |
    def recipe
      <<-MAKE.strip_heredoc
        all:
    	echo done
      MAKE
    end
  expect: no-fix

- name: heredoc-indent-is-content
  why: <<~ removes the indent that nests these keys under mailer.
  code: |
    def settings_yaml
      "mailer:\n" + <<-YAML
        host: localhost
        port: 25
      YAML
    end
  expect: no-safe-fix

- name: heredoc-strip-after-other-call
  why: strip_heredoc runs after the title is dropped and removes 6 spaces; <<~ removes 2.
  code: |
    def body_only
      <<-DOC.lines.drop(1).join.strip_heredoc
      TITLE
          first point
      DOC
    end
  expect: no-fix

- name: single quotes keep backslashes
  code: |
    def text
      <<-'A B'
    one \
    #{two}\n
      A B
    end
  expect: fix
  fixed: |
    def text
      <<~'A B'
        one \
        #{two}\n
      A B
    end
  safe: true
  severity: hint
  probe: text

- name: double quotes, interpolation and escapes
  code: |
    def text
      <<-"A"
    #{"a\n b"} c
    \td\n e
      A
    end
  expect: fix
  fixed: |
    def text
      <<~"A"
        #{"a\n b"} c
        \td\n e
      A
    end
  safe: true
  severity: hint
  probe: text

- name: lines of only white space keep it
  code: "def text\n  <<-A\na\n\n\ \n\tb\n  A\nend\n"
  expect: fix
  fixed: "def text\n  <<~A\n    a\n\n    \ \n    \tb\n  A\nend\n"
  safe: true
  severity: hint
  probe: text

- name: a closing word at the left edge moves too
  code: |
    def text
      <<-A
    a
    A
    end
  expect: fix
  fixed: |
    def text
      <<~A
        a
      A
    end
  safe: true
  severity: hint
  probe: text

- name: several on a line
  code: |
    def text
      [<<-A, <<~B, <<-A.strip_heredoc]
    a
      A
        b
      B
        c
      A
    end
  expect: fix
  fixed: |
    def text
      [<<~A, <<~B, <<~A]
        a
      A
        b
      B
        c
      A
    end
  safe: true
  severity: hint
  probe: text

- name: inside an argument list that goes on
  code: |
    def text
      format(<<-A,
    %s 🎉
      A
        1)
    end
  expect: fix
  fixed: |
    def text
      format(<<~A,
        %s 🎉
      A
        1)
    end
  safe: true
  severity: hint
  probe: text

- name: before squish
  code: |
    def text
      <<-A.squish
        a
          #{1}
      A
    end
  expect: fix
  fixed: |
    def text
      <<~A.squish
        a
          #{1}
      A
    end
  safe: true
  severity: hint
  probe: text

- name: calls after strip_heredoc
  code: |
    def text
      <<-A.strip_heredoc.chomp
        a\tb \\n
      A
    end
  expect: fix
  fixed: |
    def text
      <<~A.chomp
        a\tb \\n
      A
    end
  safe: true
  severity: hint
  probe: text

- name: strip_heredoc on a plain heredoc
  code: |
    def text
      <<A.strip_heredoc()
        a
    A
    end
  expect: fix
  fixed: |
    def text
      <<~A
        a
    A
    end
  safe: true
  severity: hint
  probe: text

- name: strip_heredoc with tabs alone
  code: |
    def text
      <<-A.strip_heredoc
    		a
    			b
      A
    end
  expect: fix
  fixed: |
    def text
      <<~A
    		a
    			b
      A
    end
  safe: true
  severity: hint
  probe: text

- name: strip_heredoc has nothing left to strip
  code: |
    def text
      <<~A.strip_heredoc
        a
        #{"b\n c"}
      A
    end
  expect: fix
  fixed: |
    def text
      <<~A
        a
        #{"b\n c"}
      A
    end
  safe: true
  severity: hint
  probe: text

- name: strip_heredoc and an escaped line break
  code: |
    def text
      <<-A.strip_heredoc
        a\nb
      A
    end
  expect: fix
  fixed: |
    def text
      <<~A
        a\nb
      A
    end
  safe: false
  severity: hint

- name: strip_heredoc and an escaped indent
  code: |
    def text
      <<-A.strip_heredoc
        \ta
      A
    end
  expect: fix
  fixed: |
    def text
      <<~A
        \ta
      A
    end
  safe: false
  severity: hint

- name: strip_heredoc and a short line of spaces
  code: "def text\n  <<-A.strip_heredoc\n    a\n \ \n    b\n  A\nend\n"
  expect: fix
  fixed: "def text\n  <<~A\n    a\n \ \n    b\n  A\nend\n"
  safe: false
  severity: hint

- name: strip_heredoc and short interpolation
  code: |
    def text
      <<-A.strip_heredoc
        #@a
      A
    end
  expect: fix
  fixed: |
    def text
      <<~A
        #@a
      A
    end
  safe: false
  severity: hint

- name: code inside an interpolation is not margin
  code: |
    def text
      <<-A
        a #{[
    1]}
      A
    end
  expect: fix
  fixed: |
    def text
      <<~A
        a #{[
    1]}
      A
    end
  safe: false
  severity: hint

- name: code for class_eval
  code: |
    def text
      class_eval <<-END, __FILE__, __LINE__ + 1
        def a; end
      END
    end
  expect: fix
  fixed: |
    def text
      class_eval <<~END, __FILE__, __LINE__ + 1
        def a; end
      END
    end
  safe: false
  severity: hint

- name: indented SQL
  code: |
    def text
      execute <<-SQL
        SELECT 1
      SQL
    end
  expect: fix
  fixed: |
    def text
      execute <<~SQL
        SELECT 1
      SQL
    end
  safe: false
  severity: hint

- name: appended text may need its indent
  code: |
    def text
      out << <<-A
        a: 1
      A
    end
  expect: no-diagnostic

- name: a home-made strip counts on the indent
  code: |
    def text
      <<-A.gsub(/^ {4}/, "")
        a
            b
      A
    end
  expect: no-fix
  severity: hint

- name: a continued line at the left edge
  code: |
    def text
      <<-A
    a \
    b
      A
    end
  expect: no-fix
  severity: hover

- name: a continued line before squish
  code: |
    def text
      <<-A.squish
        a\
        b
      A
    end
  expect: no-fix
  severity: hint

- name: a continued line before strip_heredoc
  code: |
    def text
      <<-A.strip_heredoc
        a\
        b
      A
    end
  expect: no-fix
  severity: hint

- name: an indented delimiter in a plain heredoc
  code: |
    def text
      <<A.strip_heredoc
        a
        A
    A
    end
  expect: no-fix

- name: strip_heredoc after the body
  code: |
    def text
      <<-A
        a
      A
        .strip_heredoc
    end
  expect: no-fix

- name: nested heredocs
  code: |
    def text
      <<-A
    a #{<<-B}
    b
      B
      A
    end
  expect: silent

- name: white space alone above the line that sets the margin
  code: "def text\n  <<-A\n \ \na\n  A\nend\n"
  expect: no-fix
  severity: hint

- name: white space alone above the margin, with strip_heredoc
  code: "def text\n  <<-A.strip_heredoc\n     \ \n\n    a\n  A\nend\n"
  expect: no-fix
  severity: hint

- name: an interpolated literal would freeze the string
  code: |
    # frozen_string_literal: true
    def text
      <<-A
    a#{"b"}
      A
    end
  expect: no-safe-fix
  severity: hint

- name: an interpolation that the grammar overlooks
  code: |
    def text
      <<-A
        #\t#{[
    1]}
      A
    end
  expect: silent

- name: an interpolation straight after a hash sign
  code: |
    def text
      <<-A.strip_heredoc
        ##{a}
      A
    end
  expect: no-safe-fix

- name: a control escape that takes the line break
  code: |
    def text
      <<-A
    a\c
    b
      A
    end
  expect: no-fix
  severity: hover

- name: a continued line swallows the delimiter
  code: |
    def text
      <<-A
    a\
    A
    b
      A
    end
  expect: silent

- name: an escape, a hash sign and an interpolation
  code: |
    def text
      <<-A.strip_heredoc
        \e##{a}
      A
    end
  expect: no-safe-fix

- name: an empty heredoc
  code: |
    def text
      <<-A
      A
    end
  expect: silent

- name: a shift and a negative number
  code: |
    def text
      list = [1]
      list << -1
    end
  expect: silent

- name: strip_heredoc on another string
  code: |
    def text
      message.strip_heredoc
    end
  expect: silent

- name: flush-left text at the top level
  code: |
    A = <<-X
    a
    X
  expect: fix
  fixed: |
    A = <<~X
      a
    X
  safe: true
  severity: hint
  probe: A

- name: a frozen string stays frozen
  code: |
    # frozen_string_literal: true
    A = <<-X.strip_heredoc
      a
      b
    X
  expect: fix
  fixed: |
    # frozen_string_literal: true
    A = <<~X
      a
      b
    X
  safe: true
  probe: "[A, A.frozen?]"

- name: tabs and CRLF
  code: "def text\r\n\t<<-A\r\na\r\n\r\n b\r\n\tA\r\nend\r\n"
  expect: fix
  fixed: "def text\r\n\t<<~A\r\n\t\ta\r\n\r\n\t\t b\r\n\tA\r\nend\r\n"
  safe: true
  probe: text

- name: the file has its own strip_heredoc
  code: |
    class String
      def strip_heredoc = strip
    end
    A = <<-X.strip_heredoc
      a
    X
  expect: silent

- name: ERB
  file: app/views/a.html.erb
  code: |
    <%
      note = <<-A
    a
      A
    %>
  expect: fix
  fixed: |
    <%
      note = <<~A
        a
      A
    %>
  safe: true

- name: a form feed may stand before the delimiter
  code: "a = [<<-A, <<B.strip_heredoc]\n  \fA\n  b\n  A\nc\nB\n"
  expect: no-fix
