require "truth"
require "active_support"
require "active_support/core_ext"
require "active_record"

server = { adapter: "postgresql", host: ENV.fetch("TIL_POSTGRES_SOCKET"), username: "til" }
ActiveRecord::Base.establish_connection(**server, database: "postgres")
ActiveRecord::Base.connection.create_database("truth_#{Process.pid}")
ActiveRecord::Base.establish_connection(**server, database: "truth_#{Process.pid}")
ActiveRecord::Migration.verbose = false

class ApplicationRecord < ActiveRecord::Base
  self.abstract_class = true
end

def sql(text) = ActiveRecord::Base.connection.execute(text).values
