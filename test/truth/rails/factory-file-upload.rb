require "truth"
require "tmpdir"
require "active_support/all"
require "action_dispatch"
require "rack/test"

Rails = Struct.new(:root).new(Pathname(Dir.mktmpdir))
at_exit { Rails.root.rmtree }
fixture = Rails.root.join("test/files/face.png")
fixture.dirname.mkpath
fixture.write("pixels")

class Factory
  def self.file_fixture_path = nil
  def avatar = yield
end
def factory(_name, &definition) = Factory.new.instance_eval(&definition)

upload = run_example(:after)
assert_equal ["face.png", "image/png", "pixels"], [upload.original_filename, upload.content_type, upload.read]
File.write(upload.path, "changed")
assert_equal "pixels", fixture.read
assert_equal "text/plain", Rack::Test::UploadedFile.new(fixture).content_type
File.open(fixture) { |file| %i[original_filename content_type].each { |name| refute_respond_to file, name } }

refute_respond_to 1, :session
assert_instance_of Rack::Test::UploadedFile, run_example(:before)
%i[session cookies flash].each { |name| assert_respond_to 1, name }
