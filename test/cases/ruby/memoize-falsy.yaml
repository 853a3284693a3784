- name: predicate
  code: |
    def admin?
      @admin ||= roles.include?(:admin)
    end
  expect: fires
  marks:
    - "||="
  severity: warning

- name: endless
  code: |
    def admin? = @admin ||= check
  expect: fires
  marks:
    - "||="
  severity: warning

- name: class-method
  code: |
    def self.ready?
      @@ready ||= begin
        check
      end
    end
  expect: fires
  marks:
    - "||="
  severity: warning

- name: after-a-guard
  code: |
    def admin?
      return false unless user

      @admin ||= user.admin?
    end
  expect: fires
  marks:
    - "||="
  severity: warning

- name: with-rescue
  code: |
    def up?
      @up ||= ping
    rescue IOError
      false
    end
  expect: fires
  marks:
    - "||="
  severity: warning

- name: hash-of-answers
  code: |
    def can?(act)
      @can[act] ||= check(act)
    end
  expect: fires
  marks:
    - "||="
  severity: warning

- name: default-true
  code: |
    notify ||= true
  expect: fires
  marks:
    - "||="
  severity: warning

- name: option-true
  code: |
    options[:notify] ||= true
  expect: fires
  marks:
    - "||="
  severity: warning

- name: setter-true
  code: |
    self.active ||= true
  expect: fires
  marks:
    - "||="
  severity: warning

- name: erb
  code: |
    <% header ||= true %>
  expect: fires
  marks:
    - "||="
  severity: warning
  file: app/views/a/show.html.erb

- name: not-a-predicate
  code: |
    def user
      @user ||= find
    end
  expect: silent

- name: default-false
  code: |
    quiet ||= false
  expect: silent

- name: not-the-answer
  code: |
    def any?
      @rows ||= load
      @rows.any?
    end
  expect: silent

- name: receiver-of-the-answer
  code: |
    def any?
      (@rows ||= load).any?
    end
  expect: silent

- name: local
  code: |
    def ok?
      ok = a
      ok ||= b
    end
  expect: silent

- name: in-a-block
  code: |
    def ok?
      rows.each { |row| @last ||= row }
    end
  expect: silent

- name: already-checked
  code: |
    def ok?
      return @ok if defined?(@ok)

      @ok ||= check
    end
  expect: silent

- name: true-starts-an-expression
  code: |
    x ||= true && y
  expect: silent
