- name: options-bare-super
  why: Bare super now passes {}; with an empty **options it passes nothing, and Tile#draw raises ArgumentError on Ruby 3.
  report: rubocop/rubocop#5652
  code: |
    class Tile
      def draw(canvas, options)
        canvas.paint(options)
      end
    end

    class GlossyTile < Tile
      def draw(canvas, options = {})
        super
      end
    end
  expect: no-safe-fix

- name: options-positional-caller
  why: On Ruby 3 the call raises ArgumentError once the parameter is **options.
  report: ruby-grape/grape#2851
  code: |
    def export(path, options = {})
      write(path, options[:gzip])
    end

    prefs = { gzip: true }
    export('out.csv', prefs)
  expect: no-safe-fix

- name: options-hash
  code: |
    def a(b, options = {}); end
  expect: fires
  marks: [ options ]
  severity: hover

- name: prefixed
  code: |
    def a(html_opts={}); end
  expect: fires
  marks: [ html_opts ]

- name: gathered
  code: |
    def a(b:, **options); end
  expect: fires
  marks: [ options ]

- name: spread
  code: |
    a(**options)
  expect: fires
  marks: [ options ]

- name: data-hash
  code: |
    def a(attributes = {}); end
  expect: silent

- name: local
  code: |
    options = {}
  expect: silent

- name: no-keywords
  code: |
    def a(**nil); end
  expect: silent

- name: ignored-keywords
  code: |
    def a(query:, **_); end
  expect: silent
