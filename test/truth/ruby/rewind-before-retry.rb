require "truth"
require "stringio"
require "tempfile"
require "timeout"

class FlakyStorage
  def upload(data)
    return data if @failed

    @failed = true
    raise Timeout::Error
  end
end

def stored(role, file)
  storage = FlakyStorage.new
  attempts = 0
  run_example(role, binding)
end

Tempfile.create do |tempfile|
  tempfile.write("report")
  [tempfile, StringIO.new("report")].each do |file|
    file.rewind
    assert_equal "", stored(:before, file)
    assert_equal "report", stored(:after, file)

    file.rewind
    file.read(2)
    refute file.eof?
    assert_equal "port", file.read
  end
end

IO.pipe { |reader, _| assert_raises(Errno::ESPIPE) { reader.rewind } }
