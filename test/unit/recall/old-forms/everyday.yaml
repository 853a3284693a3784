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
  off: orders.each { |order| order.touch }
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
