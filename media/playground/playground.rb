# A file to try TIL Inline on. It is not saved anywhere.
#
# Hover over the dotted words, or put the cursor on one and
# press Ctrl+. (Cmd+. on macOS) for its fix.

class Parcel
  def destination
    recipient.try(:city)
  end

  def days_in_transit(service)
    case service
    when :courier then 1
    when :post then 3
    when :freight then 10
    end
  end

  def label
    <<-TEXT
To: #{destination}
Handle with care
    TEXT
  end

  # Code that is fine has no dots, but may have a tip: hover over `||`.
  def weight
    @measured || 0
  end
end
