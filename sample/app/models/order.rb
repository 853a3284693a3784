class Order < ApplicationRecord
  belongs_to :customer, optional: true
  has_many :line_items

  def customer_name
    customer.try(:name)
  end

  def status_label
    case status
    when "pending" then "Waiting for payment"
    when "paid" then "Being packed"
    when "shipped" then "On its way"
    end
  end

  def receipt
    <<-TEXT
Thank you for your order.
Its number is #{number}.
    TEXT
  end
end
