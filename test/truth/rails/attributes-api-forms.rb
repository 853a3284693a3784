require "truth/database"
require "action_controller"
require "action_view"

sql "CREATE TABLE parcels (id serial PRIMARY KEY, size jsonb)"
run_example(:after, index: 1)
parcel = Parcel.create!(size: Size.new(1, 2)).reload

view = ActionView::Base.with_empty_template_cache.empty
form = ActionView::Helpers::FormBuilder.new(:parcel, parcel, view, {})
html = view.render(inline: example(:before), locals: { form: form })
assert_equal %w[parcel[size][width] parcel[size][height]], html.scan(/name="(.*?)"/).flatten
assert_equal %w[1 2], html.scan(/value="(.*?)"/).flatten

params = ActionController::Parameters.new(parcel: { size: { width: "30", height: "40" } })
parcel.update!(params.require(:parcel).permit(:size))
assert_equal Size.new(1, 2), parcel.reload.size
run_example(:after, binding)
assert_equal Size.new(30, 40), parcel.reload.size

parcel.update!(size: { width: "5" })
assert_equal Size.new(5, nil), parcel.reload.size
assert_nil Parcel.create!.reload.size
