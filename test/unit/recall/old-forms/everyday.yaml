# Notes as a working developer writes them. Each appears on the code under `on`, and not on that under `off`.
# One without `on` does not tell enough to have an old form.
- topic: rails
  on: rows = ActiveRecord::Base.connection.execute(sql)
  off: rows = ActiveRecord::Base.connection.select_all(sql)
  note: |
    # Get rows back from raw SQL

    Instead of `execute`, which returns the driver's own result, use `select_all`.

    ```ruby
    ActiveRecord::Base.connection.execute("select id from books")
    ```

    ```ruby
    ActiveRecord::Base.connection.select_all("select id from books").to_a
    ```
- topic: rails
  on: Order.all.each { |order| order.touch }
  off: ActiveSupport::TimeZone.all.each { |zone| show(zone) }
  note: |
    # Walk a big table in batches

    This loads every row into memory:

    ```ruby
    User.all.each do |user|
      user.send_digest
    end
    ```

    Use `find_each` instead.

    ```ruby
    User.find_each do |user|
      user.send_digest
    end
    ```
- topic: rails
  on: '@post.update_attributes(post_params)'
  off: '@post.update(post_params)'
  note: |
    # `update_attributes` is deprecated

    It went away in Rails 6.1. `update` does the same thing.
- topic: ruby
  on: link = URI.escape(params[:url])
  off: link = CGI.escape(params[:url])
  note: |
    # Stop using `URI.escape`

    Ruby 3 removed it. For a query value you want `URI.encode_www_form_component`.
- topic: rails
  on: self.sent_at = Time.now
  off: self.sent_at = Time.current
  note: |
    # Time.current, not Time.now

    The second one ignores the application's time zone. Bit me in a report today.
- topic: rails
  on: before_filter :load_user
  off: before_action :load_user
  note: |
    # `before_filter` → `before_action`

    Same arguments, new name.
- topic: ruby
  on: names = users.map { |u| u.nickname }.compact
  off: names = users.map { |u| u.nickname }
  note: |
    # filter_map

    ```ruby
    # before
    lines.map { |line| parse(line) }.compact

    # after
    lines.filter_map { |line| parse(line) }
    ```
- topic: rails
  on: "return if Vote.where(user: user, post: post).present?"
  off: return if params[:q].present?
  note: |
    # Ask the database whether there is a row

    ```ruby
    Booking.where(room: room).present?
    ```

    That instantiates all the bookings just to throw them away. `exists?` runs a `SELECT 1`.

    ```ruby
    Booking.where(room: room).exists?
    ```
- topic: ruby
  on: config = YAML.load(File.read(path))
  off: config = Marshal.load(File.read(path))
  note: |
    # Loading YAML from users

    Never call `YAML.load` on an upload, it can build any object. `YAML.safe_load` only builds plain data.
- topic: ruby
  on: admin = members.select { |m| m.admin? }.first
  off: admin = members.first
  note: |
    # find stops at the first match

    I keep writing `list.select { |x| x.ready? }.first` when `list.find { |x| x.ready? }` does the job and stops early.
- topic: rails
  on: Tag.order("RANDOM()").pluck(:name).first
  off: Tag.pluck(:name)
  note: |
    # pick

    Rails 6 added `pick`, so this

    ```ruby
    Person.where(id: 1).pluck(:name).first
    ```

    becomes

    ```ruby
    Person.where(id: 1).pick(:name)
    ```
- topic: ruby
  on: return unless File.exists?(path)
  off: return unless User.exists?(id)
  note: |
    # File.exists? is gone in Ruby 3.2

    Upgrade blew up with a NoMethodError. The method is `File.exist?` now.
- topic: rails
  on: user.update_attribute(:name, name)
  off: "user.update(name: name)"
  note: |
    # update_attribute skips validations

    ```ruby
    account.update_attribute(:email, "nope") # saved!
    ```

    Reach for `update!` so that bad data raises:

    ```ruby
    account.update!(email: "nope")
    ```
- topic: ruby
  on: started = DateTime.parse(row[3])
  off: started = JSON.parse(row[3])
  note: |
    # Parsing timestamps

    We replaced `DateTime.parse` with `Time.iso8601` everywhere, since it guesses at garbage.
- topic: typescript
  on: const draft = JSON.parse(JSON.stringify(settings));
  off: const draft = JSON.parse(text);
  note: |
    # Deep copies

    This turns dates into strings and drops `undefined`:

    ```ts
    const copy = JSON.parse(JSON.stringify(state));
    ```

    `structuredClone` keeps them.

    ```ts
    const copy = structuredClone(state);
    ```
- topic: javascript
  on: const ext = name.substr(dot + 1);
  off: const ext = name.slice(dot + 1);
  note: |
    # `substr` is deprecated

    Use `slice`. Mind that the second argument is an end, not a length.
- topic: typescript
  on: const last = parts[parts.length - 1];
  off: const last = parts[others.length - 1];
  note: |
    # Last element

    ```ts
    // old
    const top = stack[stack.length - 1];
    // new
    const top = stack.at(-1);
    ```
- topic: node
  on: const { pathname } = url.parse(req.url);
  off: const body = JSON.parse(req.body);
  note: |
    # Stop using `url.parse()`

    It has known hostname spoofing problems. `new URL()` follows the standard.
- topic: javascript
  on: if (isNaN(amount)) throw new Error('bad');
  off: if (Number.isNaN(amount)) throw new Error('bad');
  note: |
    # `Number.isNaN`, not `isNaN`

    The global one coerces, so `isNaN('abc')` is true.
- topic: typescript
  on: if (roles.indexOf(role) !== -1) allow();
  off: const position = roles.indexOf(role);
  note: |
    # includes

    No need for `list.indexOf(item) !== -1` any more, `list.includes(item)` says it directly.
- topic: javascript
  on: files.forEach(async (file) => { await upload(file); });
  off: files.forEach((file) => { upload(file); });
  note: |
    # forEach does not wait

    ```js
    // ❌ returns before anything is saved
    users.forEach(async (user) => {
      await save(user);
    });

    // ✅
    await Promise.all(users.map((user) => save(user)));
    ```
- topic: react
  type: tsx
  on: ReactDOM.render(<Shop />, document.body);
  off: view.render(<Shop />, document.body);
  note: |
    # ReactDOM.render → createRoot

    React 18 warns about the former.

    ```tsx
    createRoot(document.getElementById('root')).render(<App />);
    ```
- topic: typescript
  on: const owner = members.filter((m) => m.role === 'owner')[0];
  off: const owners = members.filter((m) => m.role === 'owner');
  note: |
    # First match

    ```ts
    const hit = rows.filter((row) => row.id === id)[0];
    ```

    walks the whole array, and its type hides the `undefined`. With `find`:

    ```ts
    const hit = rows.find((row) => row.id === id);
    ```
- topic: javascript
  on: if (options.hasOwnProperty(key)) use(key);
  off: if (Object.hasOwn(options, key)) use(key);
  note: |
    # Object.hasOwn

    `Object.hasOwn(obj, key)` is the modern replacement for `obj.hasOwnProperty(key)`, and works on objects without a prototype.
- topic: node
  on: const bytes = new Buffer(token, 'base64');
  off: const bytes = Buffer.from(token, 'base64');
  note: |
    # Making buffers

    Don't write `new Buffer(data)`. Write `Buffer.from(data)`.
- topic: javascript
  on: const id = Math.random().toString(36).slice(2);
  off: const jitter = Math.random() * 100;
  note: |
    # Random ids

    For years I made ids like so:

    ```js
    const key = Math.random().toString(36).slice(2);
    ```

    Turns out there is a built-in that is actually unguessable.

    ```js
    const key = crypto.randomUUID();
    ```
- topic: javascript
  on: if (event.keyCode === 27) close();
  off: if (event.key === 'Escape') close();
  note: |
    # Which key was pressed

    `event.keyCode` is deprecated in favour of `event.key`, which gives a readable name.
- topic: typescript
  on: const byId = items.map((i) => i.tags).flat();
  off: const byId = items.flat();
  note: |
    # flatMap

    ```diff
    - const all = posts.map((post) => post.comments).flat();
    + const all = posts.flatMap((post) => post.comments);
    ```
- topic: python
  on: created = datetime.utcnow()
  off: created = datetime.now(timezone.utc)
  note: |
    # `datetime.utcnow()` is deprecated

    It returns a naive value. Since 3.12 you get a warning.

    ```python
    from datetime import datetime, timezone

    now = datetime.now(timezone.utc)
    ```
- topic: python
  on: target = os.path.join(root, name)
  off: target = ", ".join(names)
  note: |
    # Joining paths

    ```python
    # Before
    config = os.path.join(base, "config.toml")

    # After
    config = Path(base) / "config.toml"
    ```
- topic: python
  on: os.system(f"convert {source} {target}")
  off: platform.system()
  note: |
    # Stop using os.system

    It goes through the shell and swallows failures.

    ```python
    subprocess.run(["git", "pull"], check=True)
    ```
- topic: python
  on: logger.warn("slow query %s", sql)
  off: warnings.warn("slow query")
  note: |
    # `logger.warn` → `logger.warning`

    The short spelling is an obsolete alias.
- topic: django
  on: |
    if Entry.objects.filter(user=user).count() > 0:
        go()
  off: total = Entry.objects.filter(user=user).count()
  note: |
    # Is there any row?

    This counts every match:

    ```python
    if Order.objects.filter(paid=False).count() > 0:
        remind()
    ```

    `exists()` stops at the first.

    ```python
    if Order.objects.filter(paid=False).exists():
        remind()
    ```
- topic: python
  on: |
    for i in range(len(rows)):
        show(i, rows[i])
  off: |
    for i in range(10):
        show(i)
  note: |
    # enumerate

    Instead of

    ```python
    for i in range(len(names)):
        print(i, names[i])
    ```

    do

    ```python
    for i, name in enumerate(names):
        print(i, name)
    ```
- topic: python
  on: settings = yaml.load(stream)
  off: settings = json.load(stream)
  note: |
    # yaml.safe_load, not yaml.load

    The plain loader can run arbitrary code.
- topic: python
  on: path = tempfile.mktemp(suffix=".csv")
  off: fd, path = tempfile.mkstemp(suffix=".csv")
  note: |
    # Temporary files

    `tempfile.mktemp()` has a race between naming the file and opening it. Use `tempfile.NamedTemporaryFile` instead.
- topic: sqlalchemy
  on: post = Post.query.get(post_id)
  off: post = request.args.get("post")
  note: |
    # Fetch by primary key in 2.0

    The legacy way:

    ```python
    user = User.query.get(user_id)
    ```

    The 2.0 way:

    ```python
    user = db.session.get(User, user_id)
    ```
- topic: python
  on: self.assertEquals(response.status_code, 200)
  off: self.assertEqual(response.status_code, 200)
  note: |
    # assertEquals was removed in 3.12

    It has been an alias of `assertEqual` all along.
- topic: python
  off: created = time.time()
  note: |
    # Timing code

    ```python
    start = time.time()
    ```

    The wall clock can jump. `perf_counter` cannot.

    ```python
    start = time.perf_counter()
    ```
- topic: python
  on: newest = sorted(versions)[-1]
  off: ordered = sorted(versions)
  note: |
    # No need to sort for the largest

    `sorted(scores)[-1]` can just be `max(scores)`.
- topic: python
  on: loop = asyncio.get_event_loop()
  off: loop = asyncio.get_running_loop()
  note: |
    # Running a coroutine

    Switch from `asyncio.get_event_loop()` to `asyncio.run()`; it closes the loop for you.
- topic: python
  on: version = pkg_resources.get_distribution("shop").version
  off: version = importlib.metadata.version("shop")
  note: |
    # A package's version

    ```python
    pkg_resources.get_distribution("requests").version  # slow, deprecated
    importlib.metadata.version("requests")  # better
    ```
- topic: rails
  on: 'render text: "ok"'
  off: 'render plain: "ok"'
  note: |
    # Rendering plain text

    `render text: "hi"` no longer works. It is `render plain: "hi"` now.
- topic: rails
  on: ids = Comment.all.map(&:id)
  off: ids = rows.map(&:id)
  note: |
    # Only fetch the ids

    ```ruby
    Product.all.map(&:id)
    ```

    builds a model per row. `pluck` skips all that.

    ```ruby
    Product.pluck(:id)
    ```
- topic: ruby
  on: token = Base64.encode64(secret)
  off: token = Base64.strict_encode64(secret)
  note: |
    # Base64.encode64 adds newlines

    Every 60 characters, which broke our auth header. Use `Base64.strict_encode64`.
- topic: rails
  on: due = Date.today + 3
  off: due = Date.current + 3
  note: |
    # Avoid Date.today

    It is the server's date. `Date.current` is the user's.
- topic: ruby
  on: prices.keys.each { |k| show(k) }
  off: redis.keys(prefix).each { |k| show(k) }
  note: |
    # each_key

    `hash.keys.each` allocates an array first, so prefer `hash.each_key`.
- topic: rails
  on: Rails.application.secrets.api_key
  off: Rails.application.credentials.api_key
  note: |
    # Secrets

    Rails 7.1 deprecates `Rails.application.secrets`. Move everything to credentials.
- topic: javascript
  on: const clean = text.trimLeft();
  off: const clean = text.trimStart();
  note: |
    # trimStart

    `trimLeft()` is only a legacy alias, the standard name is `trimStart()`.
- topic: typescript
  on: const merged = Object.assign({}, defaults, options);
  off: Object.assign(target, options);
  note: |
    # Merging objects

    ```ts
    // Don't
    const next = Object.assign({}, state, patch);

    // Do
    const next = { ...state, ...patch };
    ```
- topic: node
  on: fs.rmdirSync(dir);
  off: fs.rmSync(dir);
  note: |
    # fs.rmSync instead of fs.rmdirSync

    The recursive option of the latter is on its way out.
- topic: javascript
  off: document.execCommand('insertText', false, text);
  note: |
    # Copy to the clipboard

    The old approach relied on `document.execCommand`, which is deprecated. Today:

    ```js
    await navigator.clipboard.writeText(text);
    ```
- topic: typescript
  on: const slug = title.split(' ').join('-');
  off: const words = title.split(' ');
  note: |
    # replaceAll

    I used to do

    ```ts
    path.split('/').join('_');
    ```

    but `replaceAll` has been around since ES2021.

    ```ts
    path.replaceAll('/', '_');
    ```
- topic: python
  on: zone = pytz.timezone(name)
  off: zone = ZoneInfo(name)
  note: |
    # zoneinfo is in the standard library

    ```python
    # old
    tz = pytz.timezone("Europe/Paris")
    # new
    tz = ZoneInfo("Europe/Paris")
    ```
- topic: pandas
  on: |
    for i, row in frame.iterrows():
        go(row)
  off: rows = frame.itertuples()
  note: |
    # iterrows is slow

    `df.iterrows()` builds a Series for each row. Use `df.itertuples()`.
- topic: django
  on: count = len(Book.objects.all())
  off: count = len(books)
  note: |
    # Count in the database

    Bad:

    ```python
    n = len(Entry.objects.all())
    ```

    Good:

    ```python
    n = Entry.objects.count()
    ```
- topic: python
  on: code = random.choice(ALPHABET)
  off: code = secrets.choice(ALPHABET)
  note: |
    # Use secrets.choice rather than random.choice

    `random` is predictable.
- topic: python
  on: |
    if type(value) == str:
        go()
  off: kind = type(value)
  note: |
    # Checking types

    `type(x) == int` fails for subclasses, whereas `isinstance(x, int)` handles them.
- topic: rails
  on: user.errors.keys
  off: params.keys
  note: |
    # errors.keys was removed

    Since Rails 7 it is `errors.attribute_names`.
- topic: ruby
  on: counts = rows.each_with_object(Hash.new(0)) { |r, h| h[r] += 1 }
  off: rows.each_with_object({}) { |r, h| h[r] = 1 }
  note: |
    # Counting things

    My usual way of counting:

    ```ruby
    words.each_with_object(Hash.new(0)) { |word, counts| counts[word] += 1 }
    ```

    All of that is just `tally`:

    ```ruby
    words.tally
    ```
- topic: ruby
  on: key = Digest::MD5.hexdigest(body)
  off: key = Digest::SHA256.hexdigest(body)
  note: |
    # Don't use Digest::MD5

    It is broken and FIPS hosts refuse it. Go with `Digest::SHA256`.
- topic: rails
  on: html = comment.body.html_safe
  off: html = sanitize(comment.body)
  note: |
    # html_safe does not make anything safe

    It only marks the string as trusted. We should be calling `sanitize` instead of `html_safe`.
- topic: ruby
  on: best = rows.sort_by { |r| r.score }.last
  off: rows.sort_by { |r| r.score }
  note: |
    # max_by

    `players.max_by(&:score)` is faster than `players.sort_by { |p| p.score }.last`.
- topic: rails
  on: Mailer.welcome(user).deliver_now
  off: Mailer.welcome(user).deliver_later
  note: |
    # deliver_later over deliver_now

    Sending inline blocks the request on SMTP.
- topic: javascript
  on: const q = querystring.stringify(params);
  off: const q = JSON.stringify(params);
  note: |
    # Query strings

    Node's `querystring.stringify` is legacy. `URLSearchParams` works in the browser too.
- topic: typescript
  on: const copy = _.cloneDeep(doc);
  off: const copy = _.clone(doc);
  note: |
    # You don't need lodash to clone

    Swap `_.cloneDeep(value)` for `structuredClone(value)`.
- topic: react
  type: tsx
  on: const node = ReactDOM.findDOMNode(this);
  off: const node = ref.current;
  note: |
    # React 19 removes findDOMNode

    Attach a ref to the element.
- topic: javascript
  on: mq.addListener(onChange);
  off: mq.addEventListener('change', onChange);
  note: |
    # Watching a media query

    ```js
    // deprecated
    query.addListener(update);

    // use this
    query.addEventListener('change', update);
    ```
- topic: typescript
  on: const y = window.pageYOffset;
  off: const y = window.scrollY;
  note: |
    # `window.pageYOffset` -> `window.scrollY`

    Same number, and the old one is deprecated.
- topic: javascript
  on: const top = Math.max.apply(null, widths);
  off: const top = Math.max(a, b);
  note: |
    # Spread into Math.max

    Before ES6 you needed

    ```js
    Math.max.apply(null, numbers);
    ```

    Now it's simply

    ```js
    Math.max(...numbers);
    ```
- topic: typescript
  on: if (Object.keys(map).includes(id)) go();
  off: if (ids.includes(id)) go();
  note: |
    # Checking for a key

    Avoid `Object.keys(obj).includes(key)`, it builds an array. Use `Object.hasOwn(obj, key)`.
- topic: python
  on: text = codecs.open(path, encoding="utf8")
  off: text = open(path)
  note: |
    # No more codecs.open

    The built-in `open` has taken an encoding since Python 3.
- topic: django
  on: label = ugettext_lazy("Name")
  off: label = gettext_lazy("Name")
  note: |
    # Django 4 renames

    `ugettext_lazy` has been renamed to `gettext_lazy`.
- topic: python
  on: first = list(data.keys())[0]
  off: keys = list(data.keys())
  note: |
    # First key of a dict

    This copies every key:

    ```python
    first = list(prices.keys())[0]
    ```

    An iterator doesn't:

    ```python
    first = next(iter(prices))
    ```
- topic: python
  on: user = User.parse_obj(data)
  off: user = User.model_validate(data)
  note: |
    # Pydantic v2

    `parse_obj` is now called `model_validate`.
- topic: python
  on: logger.error(traceback.format_exc())
  off: logger.error("failed")
  note: |
    # Log the traceback

    Rather than `logger.error(traceback.format_exc())`, call `logger.exception("failed")`.
- topic: javascript
  off: const jitter = Math.random();
  note: |
    # Tokens

    Don't use `Math.random()` for tokens. Use `crypto.randomUUID()`.
- topic: rails
  off: 'rows.update_all(seen: true)'
  note: |
    # Bulk updates

    `update_all` skips callbacks. Use `update_each` when you need them.
- topic: rails
  off: rows.delete_all
  note: |
    # Deleting

    `delete_all` sends one statement. Use `destroy_all` to run the callbacks.
- topic: ruby
  off: rows.each_slice(2)
  note: |
    # Pairs

    `each_slice` gives chunks. For overlapping ones, use `each_cons`.
- topic: ruby
  off: rows.find_index(1)
  note: |
    # Lookups

    It gives back `no_match`, not `find_index`.
- topic: rails
  off: user.destroy_later
  note: |
    # Soft deletes

    After the job `destroy_later` is gone from the queue.
- topic: javascript
  off: el.addEventListener('a', go);
  note: |
    # Listeners

    A listener from `addEventListener` is removed with an abort signal.
- topic: python
  off: setup.py
  note: |
    # setup.py is deprecated

    Move the metadata to `pyproject.toml`.
- topic: python
  off: a = b.model_dump()
  note: |
    # Dumping

    `parse_obj` is deprecated. `model_dump` is not deprecated.
- topic: rails
  off: rows.find_each { |a| go(a) }
  note: |
    # Avoid find_each order surprises

    It sorts by id.
- topic: javascript
  off: useEffect(() => go());
  note: |
    # Avoid useEffect loops

    Give it a list of dependencies.
- topic: rails
  off: rows.update_all(a)
  note: |
    # Speed

    `update_all` skips validations, which makes it fast. Afterwards, call `reload`.
- topic: sql
  type: sql
  off: select point(1, 2);
  note: |
    # Points

    ```sql
    select near('POINT(1 2)');
    ```

    Instead of the text `POINT(1 2)` we can use `make_point(1, 2)`.
- topic: ruby
  off: a = name.strip.delete_prefix("$")
  note: |
    # Amounts

    ```ruby
    amount = amount.strip.delete_prefix("$")
    ```

    Refactored, with `delete_prefix` further down:

    ```ruby
    amount = amount.strip
    ```
- topic: rails
  off: expect { go }.to change { Mailer.deliveries.count }.by(1)
  note: |
    # Mail in tests

    ```ruby
    expect { go }.to change { Mailer.deliveries.count }.by(1)
    ```

    With a queue, look at the jobs instead.

    ```ruby
    expect { go }.to change { ActiveJob::Base.queue_adapter.enqueued_jobs.count }.by(1)
    ```
- topic: shell
  type: sh
  off: python -c 'print(1)'
  note: |
    # Style sheets

    Instead of

    ```sh
    python -c 'from styles import Formatter; print(Formatter(style="plain").definitions(".code", nested=True))'
    ```

    run

    ```sh
    styles -c plain
    ```
