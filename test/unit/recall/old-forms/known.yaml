# A note for each known form. The code under `on` gets a mark, that under `wide` a hover, and that under `off` nothing.
- topic: ruby
  note: |
    # Compare tokens in constant time
    Rack has `Rack::Utils.secure_compare`.
  on:
    - head :ok if params[:token] == feed.token
    - key = request.headers["X-Key"]; deny unless key == Settings.api_key
    - signature == OpenSSL::HMAC.hexdigest("sha1", key, body)
  off:
    - params[:token] == "none"
    - token == other_token
    - params[:password] == params[:password_confirmation]
    - params[:token].size == token.size
- topic: ruby
  note: |
    # Keep private methods private
    `public_send` refuses them.
  on:
    - row.send(params[:sort])
    - name = params[:sort]; row.send(name, 1)
  off:
    - row.send(params[:sort]) if COLUMNS.include?(params[:sort])
    - 'row.send("#{params[:kind]}_rows")'
    - mail.send(:later, params[:at])
    - intro.send(params[:controller])
- topic: ruby
  note: |
    # A missing environment variable should raise
    Write `ENV.fetch("PORT")`.
  on:
    - deny unless params[:key] == ENV["HOOK_KEY"]
  wide:
    - hosts = ENV["HOSTS"].split(",")
  off:
    - hosts = ENV["HOSTS"]&.split(",")
    - hosts = ENV["HOSTS"].split(",") if ENV["HOSTS"]
    - params[:key].present? && params[:key] == ENV["HOOK_KEY"]
    - params[:list] == ENV["LIST"]
    - key = ENV["HOOK_KEY"]
- topic: ruby
  note: |
    # Split only once
    The second argument of `"a b c".split(" ", 2)` is the most parts.
  on:
    - name, value = line.chomp.split("=")
    - user, password = login.split(/:/)
    - first_name, last_name = name.split
  off:
    - name, value = line.split("=", 2)
    - hours, minutes = time.split(":")
    - first_name, *last_name = name.split
    - user, password = uri.userinfo.split(":")
- topic: ruby
  note: |
    # Run a Rake task twice
    Call `reenable` in between.
  on:
    - shops.each { |shop| Rake::Task["sync"].invoke(shop) }
  off:
    - shops.each { |shop| Rake::Task["sync"].invoke(shop); Rake::Task["sync"].reenable }
    - names.each { |name| Rake::Task[name].invoke(1) }
    - Rake::Task["sync"].invoke(shop)
    - shops.each { |shop| task(shop) { Rake::Task["sync"].invoke(shop) } }
- topic: ruby
  note: |
    # Give retries an end
    Count them: `retry if (tries += 1) < 5`.
  on:
    - "def a\n  pull\nrescue Net::ReadTimeout\n  logger.warn 'again'\n  retry\nend"
  off:
    - "def a\n  pull\nrescue Net::ReadTimeout\n  retry if again?\nend"
    - "def a\n  create!\nrescue ActiveRecord::RecordNotUnique\n  retry\nend"
    - "def a\n  pull\nrescue Denied\n  log_in\n  retry\nend"
- topic: ruby
  note: |
    # Make a random token
    `SecureRandom.hex` gives one.
  on:
    - self.token = Digest::SHA1.hexdigest(rand(100).to_s)
    - def generate_password = Array.new(8) { LETTERS[rand(26)] }.join
  off:
    - delay = rand(5)
    - 'token = "nothing-#{rand(100)}"'
- topic: ruby
  note: |
    # Do not rescue Exception
    `rescue Exception` also takes signals, unlike `StandardError`.
  on:
    - "begin\n  a\nrescue Exception => error\n  log(error)\nend"
  off:
    - "begin\n  a\nrescue Exception\n  clean_up\n  raise\nend"
    - class Late < Exception; end
- topic: ruby
  note: |
    # Base64 without line breaks
    See `Base64.strict_encode64`.
  on:
    - 'header = "Basic #{Base64.encode64(login)}"'
    - header = "Basic " + Base64.encode64(login)
  off:
    - 'header = "Basic #{Base64.encode64(login).delete("\n")}"'
    - body = Base64.encode64(file)
- topic: ruby
  note: |
    # Joining URLs drops a part
    `URI.join` needs a slash at the end of its base.
  wide:
    - URI.join(api_url, "users")
  off:
    - URI.join(root_url, path)
    - URI.join(base_url, "/users")
    - 'URI.join("#{api_url}/", path)'
    - URI.join(request.base_url, path)
- topic: rails
  note: |
    # An update can fail without a word
    Only `update!` raises.
  on:
    - "def update\n  @van.update(van_params)\n  redirect_to @van, notice: 'Saved'\nend"
    - "def update\n  @van.update(van_params)\n  head :ok\nend"
    - "def update\n  @van.update(van_params)\n  flash[:success] = 'Saved'\n  redirect_to @van\nend"
  off:
    - "def update\n  if @van.update(van_params)\n    redirect_to @van, notice: 'Saved'\n  end\nend"
    - "def update\n  @van.update(van_params)\n  redirect_to @van, notice: 'Saved' if @van.valid?\nend"
    - "def update\n  @van.update(van_params)\n  if @van.save_and_index\n    head :ok\n  end\nend"
    - "def update\n  @van.update(seen: true)\n  redirect_to @van, notice: 'Saved'\nend"
- topic: rails
  note: |
    # find_by with nil finds any row
    Try `Van.find_by(nil)`.
  on:
    - Van.find_by(params[:id])
    - vans.find_by!(params.permit(:id))
  off:
    - "Van.find_by(id: params[:id])"
    - kinds.find_by(params[:template])
- topic: rails
  note: |
    # Return after a redirect
    Write `redirect_to root_path and return`.
  on:
    - def a = redirect_to root_path && return
    - "def a\n  render json: van && return\nend"
  off:
    - "def a\n  redirect_to(root_path) && return\nend"
    - "def a\n  redirect_to root_path and return\nend"
- topic: rails
  note: |
    # Pluck one column
    `pluck` builds no models, unlike `map`.
  on:
    - "Van.where(lost: true).map(&:id)"
    - Van.all.collect(&:driver_id)
  off:
    - vans.map(&:id)
    - "Van.where(lost: true).map(&:to_s)"
- topic: rails
  note: |
    # One value with pick
    As in `Van.pick(:plate)`.
  on:
    - "Van.where(lost: true).pluck(:plate).first"
  off:
    - "Van.where(id: id).pluck(:plate).first"
    - "Van.where(lost: true).pluck(:plate).first(3)"
- topic: rails
  note: |
    # Ask the database with exists?
    `present?` loads the rows first.
  on:
    - "Van.where(lost: true).present?"
  off:
    - vans.present?
    - "Van.where(lost: true).first.present?"
- topic: rails
  note: |
    # Parse a time in the user's time zone
    `Time.zone.parse` does.
  on:
    - Time.parse(params[:from])
  off:
    - Time.parse(params[:from]).utc
    - Time.parse(header)
- topic: rails
  note: |
    # Cast a string to a boolean
    With `ActiveModel::Type::Boolean.new.cast`.
  on:
    - config.force_ssl = ENV.fetch("FORCE_SSL") { false }
    - check unless ENV["SKIP_CHECKS"] || false
  off:
    - on = cast(ENV.fetch("FORCE_SSL", false))
    - on = ENV.fetch("FORCE_SSL", false) == "true"
    - on = ENV.fetch("FORCE_SSL", false); go if on.to_s == "1"
    - server = ENV.fetch("SMTP_SERVER", false)
- topic: rails
  note: |
    # rescue_from looks from the bottom up
    So `StandardError` goes first.
  on:
    - "class A\n  rescue_from Denied, with: :a\n  rescue_from StandardError, with: :b\nend"
  off:
    - "class A\n  rescue_from StandardError, with: :b\n  rescue_from Denied, with: :a\nend"
    - "class A\n  rescue_from Exception, with: :a\n  rescue_from StandardError, with: :b\nend"
- topic: rails
  note: |
    # update_attribute skips validations
    So does `update_column`.
  on:
    - user.update_attribute(:role, params[:user][:role])
  off:
    - user.update_attribute(:position, params[:position])
    - user.update_column(:role, "admin")
- topic: rails
  note: |
    # Send mail in after_commit
    A rollback can follow `after_save`.
  on:
    - "class A\n  after_create :greet\n  def greet\n    Post.hello(self).deliver_now\n  end\nend"
  off:
    - "class A\n  after_commit :greet\n  def greet\n    Post.hello(self).deliver_now\n  end\nend"
    - "class A\n  after_create :count\n  def count\n    van.touch\n  end\nend"
- topic: rails
  note: |
    # Store passwords with bcrypt
    Call `has_secure_password`.
  on:
    - "def self.encrypt(password, salt)\n  Digest::SHA1.hexdigest(password + salt)\nend"
  off:
    - "def same?(password)\n  secure_compare(Digest::SHA256.hexdigest(password), wanted)\nend"
    - "def legacy_hash(password)\n  Digest::SHA1.hexdigest(password)\nend"
- topic: javascript
  note: |
    # Guard against timing attacks
    Node has `crypto.timingSafeEqual`.
  on:
    - if (req.query.secret !== process.env.HOOK_SECRET) deny();
  off:
    - if (req.query.secret === undefined) deny();
    - if (token === nextToken) skip();
- topic: javascript
  note: |
    # Sort numbers by value
    Pass `(a, b) => a - b`.
  on:
    - Object.keys(pages).map(Number).sort();
    - const sizes = rows.map((row) => parseInt(row, 10)); sizes.sort();
    - rowIndexes.toSorted();
  off:
    - names.sort();
    - scores.sort(ascending);
- topic: javascript
  note: |
    # Are two dates equal?
    Ask `a.getTime() === b.getTime()`.
  on:
    - const day = new Date(text); if (day === start) go();
  off:
    - if (new Date(text) < start) go();
    - if (new Date(text) == 'Invalid Date') go();
- topic: javascript
  note: |
    # A UUID with no package
    Call `crypto.randomUUID()`.
  on:
    - const otp = Math.floor(Math.random() * 1e6);
    - function generateApiKey() { return Math.random().toString(36); }
  wide:
    - const id = Math.random().toString(36).slice(2);
    - "function digit(sign) { const any = (Math.random() * 16) | 0; return sign ? (any & 0x3) | 0x8 : any; }"
  off:
    - const id = crypto.randomUUID?.() ?? Math.random().toString(36);
    - const fetchToken = Math.random();
    - const tilt = Math.random();
    - function mock() { const row = Math.random() * 9; return [size * 16, row & 0x3]; }
- topic: javascript
  note: |
    # Shuffle fairly
    Swap from the end: `[list[i], list[j]] = [list[j], list[i]]`.
  on:
    - cards.sort(() => Math.random() - 0.5);
  off:
    - cards.sort((a, b) => a.rank - b.rank);
- topic: javascript
  note: |
    # parseInt takes the index as its base
    So `texts.map(parseInt)` gives NaN.
  on:
    - pages.split('-').map(parseInt);
  off:
    - pages.map((page) => parseInt(page, 10));
- topic: javascript
  note: |
    # fill puts the same object everywhere
    As in `Array(3).fill([])`.
  on:
    - const wells = Array(8).fill({});
  off:
    - const wells = Array(8).fill(0);
    - const wells = Array(8).fill({}).map(make);
- topic: javascript
  note: |
    # Focus on one test
    Write `test.only`.
  on:
    - it.only('a', run); it('b', run);
  off:
    - it.only('a', run);
    - describe.only('a', () => { it('b', run); });
- topic: javascript
  note: |
    # Many rows with createMany
    As in `db.van.createMany({ data })`.
  on:
    - "for (const plate of plates) {\n  await db.van.create({ data: { plate } });\n}"
  off:
    - "for (const plate of plates) {\n  made.push(await db.van.create({ data: { plate } }));\n}"
    - "for (const id of ids) {\n  await db.van.create({ data: { driver: { connect: { id } } } });\n}"
- topic: javascript
  note: |
    # Raw SQL in Prisma

    ```js
    db.$queryRaw`select ${a}`;
    ```
  on:
    - db.$queryRawUnsafe(`select 1 where plate = '${plate}'`);
  off:
    - db.$queryRawUnsafe(`select 1 from ${table}`);
    - db.$queryRaw`select 1 where plate = ${plate}`;
- topic: javascript
  note: |
    # Stale state in a timer
    Give the setter of `useState` a function.
  on:
    - function A() { const [n, setN] = useState(0); useEffect(() => { setInterval(() => setN(n + 1), 9); }, []); }
  off:
    - function A() { const [n, setN] = useState(0); useEffect(() => { setInterval(() => setN(n + 1), 9); }, [n]); }
    - function A() { const [n, setN] = useState(0); return { onClick() { setN(n + 1); } }; }
- topic: javascript
  note: |
    # A new key remounts a child
    As with `key={round}`.
  on:
    - const a = <Row key={Math.random()} />;
    - const a = <Row key={`row-${nanoid()}`} />;
  off:
    - const a = <Row key={row.id ?? nanoid()} />;
    - const a = <Row key={Math.random() /* starts anew */} />;
- topic: python
  note: |
    # A default argument is shared
    Every call of `def add(item, to=[])` gets one list.
  on:
    - "def tag(row, tags=[]):\n    tags.append(row)"
    - "def note(key, extra: dict = {}):\n    extra[key] = 1"
  wide:
    - "def tag(row, tags=[]):\n    return row in tags"
    - "def tag(row, tags=[]):\n    tags = list(tags)\n    tags.append(row)"
    - "def tag(row, tags=[]):\n    row.append(tags)"
  off:
    - "def find(key, cache={}):\n    cache[key] = 1"
    - "def tag(row, tags=()):\n    return row in tags"
- topic: python
  note: |
    # Default arguments are made once
    So `def log(at=datetime.now())` stands still.
  on:
    - "def due(day: date = date.today()): pass"
  off:
    - "def due(clock=date.today): pass"
    - "def due(db=Depends(session)): pass"
- topic: python
  note: |
    # Constant-time comparison
    Use `hmac.compare_digest`.
  on:
    - ok = request.headers.get("Key") == api_key
    - ok = signature == expected_signature
  off:
    - password = request.form['a']; ok = password != rpassword
    - ok = request.signature_method == SIGNATURE_HMAC_SHA1
    - rows.filter(Login.token == request.args["token"])
- topic: python
  note: |
    # A secure random string
    `secrets.token_hex()` gives one.
  on:
    - "import random\ntoken = ''.join(random.choices(LETTERS, k=16))"
  off:
    - "import random\napi_key = random.choice(api_keys)"
    - "import random\nname = ''.join(random.choices(LETTERS, k=16))"
- topic: python
  note: |
    # Temporary files
    `tempfile.mkstemp` opens one at once.
  on:
    - "from tempfile import mktemp\npath = mktemp()"
  off:
    - path = factory.mktemp("a")
- topic: python
  note: |
    # Asserts are stripped
    `python -O` leaves them out.
  on:
    - assert request.user.is_staff, "Staff only"
  off:
    - assert len(rows) == 1
    - assert request.data is not None
- topic: python
  note: |
    # Cut an ending with removesuffix
    `rstrip` takes a set of letters.
  on:
    - name.rstrip(".json")
    - url.lstrip("https://")
  off:
    - name.rstrip("/")
    - name.strip("0123456789")
- topic: python
  note: |
    # Split at the first sign
    As in `line.split("=", 1)`.
  on:
    - key, value = line.split("=")
  off:
    - key, value = line.split("=", 1)
    - host, port = address.split(":")
- topic: python
  note: |
    # How long is a timedelta in seconds?
    `gap.seconds` leaves out the days, and `gap.total_seconds()` does not.
  on:
    - age = (now - start).seconds
  off:
    - age = (now - start).days * 86400 + (now - start).seconds
- topic: python
  note: |
    # Count in the database with F()
    `F("views") + 1` loses no update.
  on:
    - "page.views += 1\npage.save()"
  off:
    - "page.order += 1\npage.save()"
    - "page.views += 1\nshow(page)"
- topic: python
  note: |
    # A cached property
    Decorate it with `@cached_property`.
  on:
    - "class A:\n    @lru_cache(maxsize=1)\n    def rows(self): pass"
  off:
    - "class A:\n    @lru_cache\n    def rows(self, day): pass"
    - "@cache\ndef rows(): pass"
- topic: javascript
  note: |
    # Encode a plus sign in a URL
    Use `encodeURIComponent`.
  on:
    - fetch(`/search?q=${query}`);
    - go(`/join?token=${token}&email=${user.email}`);
    - go(`/login?next=${location.href}`);
    - fetch("/search?term=" + input.value);
    - go(base + "?url=" + window.location.href);
  off:
    - fetch(`/search?q=${encodeURIComponent(query)}`);
    - const query = encodeURIComponent(typed); fetch(`/search?q=${query}`);
    - const query = "cats"; fetch(`/search?q=${query}`);
    - fetch(`/search?q=${encodedQuery}`);
    - fetch(`/search?${query}`);
    - fetch(`/search?q=${row.id}`);
    - fetch(`/search?saved_query=${query}`);
    - go(`/login?next=${route.path}`);
    - fetch("/search?term=" + escapeParam(input.value));
- topic: ruby
  note: |
    # Escape what goes into a URL
    Use `CGI.escape`.
  on:
    - 'redirect_to "/search?q=#{params[:q]}"'
    - 'link = "/login?return_to=#{request.fullpath}"'
  off:
    - 'link = "/search?q=#{u(@query)}"'
    - 'link = "/search?q=#{u @query}"'
    - 'query = CGI.escape(typed); link = "/search?q=#{query}"'
    - 'link = "/map?q=#{place.latitude}"'
- topic: python
  note: |
    # Encode a query string
    Use `urlencode`.
  on:
    - get(f"{base}/search?q={query}")
  off:
    - get(f"{base}/search?q={quote(query)}")
    - template = "/search?q={query}"
- topic: python
  note: |
    # A default argument is made once
    As in `def stop(at=datetime.now())`.
  on:
    - "class Event(BaseModel):\n    at: datetime = datetime.now(UTC)"
  off:
    - "class Event:\n    STARTED: datetime = datetime.now()"
    - "class Event:\n    def stop(self):\n        at: datetime = datetime.now()"
- topic: python
  note: |
    # The seconds of a timedelta leave out its days
    Not `span.seconds` but `span.total_seconds()`.
  on:
    - "age = now - row.seen_at\nis_stale = age.seconds > 60"
  off:
    - is_long = limit.seconds > 60
- topic: ruby
  note: |
    # Check the exit status of a shell command
    It is in `$?`.
  on:
    - "def pack(dir)\n  `tar cf out.tar #{dir}`\n  upload\nend"
  off:
    - "def pack(dir)\n  `tar cf out.tar #{dir}`\n  upload if $?.success?\nend"
    - "def pack(dir)\n  `tar cf out.tar #{dir}`\n  File.exist?('out.tar')\nend"
    - "def tidy(dir)\n  `rm -r #{dir}`\n  nil\nend"
    - "def host\n  `hostname`\nend"
- topic: ruby
  note: |
    # Read a key with safe navigation
    Write `row&.dig(:key)`.
  on:
    - user&.settings[:theme]
  off:
    - user&.settings&.dig(:theme)
    - user&.settings[:theme] if user
    - THEMES[user&.theme]
- topic: ruby
  note: |
    # An inline rescue gives a fallback
    Write `Integer(text) rescue 0`.
  on:
    - File.unlink(path) rescue Errno::ENOENT
  off:
    - Integer(text) rescue DEFAULT_SIZE
    - Integer(text) rescue nil
- topic: ruby
  note: |
    # The precedence of a block
    One with `do` goes to the first call.
  on:
    - "render json: rows.map do |row|\n  row.id\nend"
  off:
    - "render json: rows.map { |row| row.id }"
    - "render layout: 'card' do\n  body\nend"
- topic: rails
  note: |
    # Redirect and return
    Write `redirect_to root_path and return`.
  on:
    - "def destroy\n  redirect_to root_path unless admin?\n  @row.destroy\nend"
    - "def show\n  if @row.nil?\n    flash[:alert] = 'Gone'\n    head :gone\n  end\n  render json: @row\nend"
  off:
    - "def destroy\n  return redirect_to root_path unless admin?\n  @row.destroy\nend"
    - "def destroy\n  unless admin?\n    redirect_to root_path\n    return\n  end\n  @row.destroy\nend"
    - "def check\n  redirect_to root_path unless admin?\n  log_visit\nend"
    - "def show\n  redirect_to root_path if gone?\n  return if performed?\n  render :show\nend"
    - "render :partial => 'empty' if empty?\nrender :partial => 'list'"
    - "def view\n  render Icon.new if icon?\n  render Label.new\nend"
- topic: rails
  note: |
    # An update can fail silently
    Use `update!`.
  on:
    - "def create\n  row = Row.new(row_params)\n  row.save\n  redirect_to row\nend"
  off:
    - "def create\n  row = Row.new(row_params)\n  row.save\n  redirect_to row if row.errors.none?\nend"
    - "def create\n  row = Row.new(user: current_user)\n  row.save\n  redirect_to row\nend"
- topic: rails
  note: |
    # Stop a callback chain
    Use `throw :abort`.
  on:
    - "class Row\n  before_destroy :check\n  def check\n    return false if locked?\n  end\nend"
    - "class Row\n  before_save :trim, :check\n  def check\n    errors.add(:base, 'Locked') if locked?\n  end\nend"
  off:
    - "class Row\n  before_destroy :check\n  def check\n    errors.add(:base, 'No')\n    throw :abort\n  end\nend"
    - "class Row\n  before_save :trim\n  def trim\n    return false if name.nil?\n    name.strip!\n  end\nend"
    - "class Row\n  validate :check\n  def check\n    errors.add(:base, 'Locked')\n  end\nend"
- topic: rails
  note: |
    # Throttle by a param of a JSON body
    Read it with `JSON.parse(req.body.read)`.
  on:
    - "Rack::Attack.throttle('logins') { |req| req.params['email'] if req.post? }"
    - "throttle('logins') { |req| req.params.dig('user', 'email') }"
  off:
    - "throttle('logins') { |req| req.params['email'] || JSON.parse(req.body.read)['email'] }"
    - "throttle('searches') { |req| req.params['q'] }"
    - "log(req.params['email'])"
- topic: rails
  note: |
    # find_by raises no exception
    Use `find_by!`.
  on:
    - "Row.find_by(id: params[:id]).destroy"
  off:
    - "Row.find_by(id: params[:id])&.destroy"
    - "Row.find_by(id: params[:id]).present?"
    - "Row.find_by(slug: 'home').title"
- topic: rails
  note: |
    # Compare arrays in any order in a spec
    Use `match_array`.
  on:
    - expect(Row.all).to eq([first, second])
    - expect(Row.pluck(:name)).to eq %w[a b]
  off:
    - expect(Row.order(:name)).to eq([first, second])
    - expect(Row.all).to eq([first])
    - expect(Row.pluck(:id, :name)).to eq([[1, "a"]])
    - expect(Row.pluck(:state)).to eq %w[open open]
    - "it 'sorts by name' do\n  expect(Row.all).to eq([first, second])\nend"
- topic: javascript
  note: |
    # Make a deep copy
    Call `structuredClone(value)`.
  on:
    - const draft = JSON.parse(JSON.stringify(this.order));
  off:
    - const plainOrder = JSON.parse(JSON.stringify(order));
    - send(JSON.parse(JSON.stringify(order)));
    - const body = JSON.parse(JSON.stringify({ order }));
- topic: javascript
  note: |
    # Turn a list into a sentence
    Use `new Intl.ListFormat("en")`.
  on:
    - label = `${names.slice(0, -1).join(', ')}, and ${names.at(-1)}`;
    - label = names.slice(0, -1).join(", ") + " or " + last;
  off:
    - street = parts.slice(0, -1).join(', ');
    - label = `${parts.slice(0, -1).join('/')} and more`;
- topic: python
  note: |
    # Group with defaultdict
    Start from `defaultdict(list)`.
  on:
    - "def group(rows):\n  by_day = {}\n  for row in rows:\n    if row.day not in by_day:\n      by_day[row.day] = []\n    by_day[row.day].append(row)"
  off:
    - "def add(by_day, row):\n  if row.day not in by_day:\n    by_day[row.day] = []\n  by_day[row.day].append(row)"
    - "def fill(days):\n  by_day = {}\n  for day in days:\n    if day not in by_day:\n      by_day[day] = []\n    print(day)"
    - "def group(rows):\n  by_day = {}\n  for row in rows:\n    if row.day not in by_day:\n      by_day[row.day] = []\n      log(row)\n    by_day[row.day].append(row)"
- topic: python
  note: |
    # Count words with Counter
    Write `Counter(words)`.
  on:
    - "def count(words):\n  seen = {}\n  for word in words:\n    if word not in seen:\n      seen[word] = 0\n    seen[word] += 1"
  off:
    - "def count(words):\n  seen = {}\n  for word in words:\n    if word not in seen:\n      seen[word] = 9\n    seen[word] += 1"
