require "truth/database"

sql "CREATE TABLE monthly_totals (segment text, account_id int, orders int, refunds int)"
sql "INSERT INTO monthly_totals VALUES ('books', 1, 100, 4), ('books', 2, 200, 1), ('books', 2, 100, 3), ('toys', 3, 100, 12), ('toys', 4, 0, 0)"

rows = sql(example(:after)).map { |segment, account, percent, accounts| [segment, account&.to_i, percent&.to_f&.round(2), accounts.to_i] }
assert_equal [
  [nil, nil, 4.0, 4],
  ["books", nil, 2.0, 2], ["books", 1, 4.0, 1], ["books", 2, 1.33, 1],
  ["toys", nil, 12.0, 2], ["toys", 3, 12.0, 1], ["toys", 4, nil, 1]
], rows
