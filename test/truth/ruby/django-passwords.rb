require "truth"
require "openssl"

# Made with Python's hashlib.pbkdf2_hmac, in the format of Django's default hasher.
hashes = %w[
  pbkdf2_sha256$1000$q7Lw2xNc$ocES5Pj/opJvsDbytDNGDKOMkK+pXQaXZtaPAbPv70U=
  pbkdf2_sha256$36000$Zk3pT9vB$akaXy9sEfXnuRRRW5vRCjiC/uit0U8RJx1827GF5T/E=
]
password = "crème brûlée"

run_example(:before)
hashes.each do |stored|
  assert django_password?(password, stored)
  refute django_password?("creme brulee", stored)
end
refute django_password?(password, hashes.first.sub("$1000$", "$1001$"))
refute django_password?(password, "argon2$argon2id$v=19$rest")
refute django_password?(password, "!unusable")

User = Struct.new(:django_hash, :password) do
  def update!(changes) = changes.each { |name, value| self[name] = value }
end
user = User.new(hashes.first)
run_example(:after, binding)
assert_equal User.new(nil, password), user
