const assert = require('node:assert/strict');
const { oldFormsOf } = require('../../../../src/recall/old-forms/placer.ts');
const { engineFor, grammars, note, sourceFile } = require('../../../support/core');

const fence = (label) => (code) => `\n\n\`\`\`${label}\n${code}\n\`\`\`\n\n`;
const [rb, ts, tsx, py] = ['ruby', 'ts', 'tsx', 'python'].map(fence);
const TOPICS = { rb: 'ruby', ts: 'typescript', tsx: 'react', py: 'python' };
const tipOf = (type, text) => note(`# ${text}`, `${TOPICS[type]}/note`).tip;

function hitsOf(type, text, code) {
  return engineFor([tipOf(type, text)]).inspect(sourceFile(`a.${type}`, `${code}\n`), async (analysis) =>
    (await analysis.notes())
      .filter(({ recalled }) => recalled.reason === 'old form')
      .map(({ recalled, match }) => [match.source.lines().lineOf(match.mark.start) + 1, recalled.worth !== undefined]),
  );
}

// The note is worth a mark on one line, the first unless another is given, and appears on no other.
const WORDINGS = {
  'a preference in a title without backticks': [
    'rb',
    `Prefer find_each Over each_entry\n\nIt loads less.${rb('Book.find_each { |book| p book }')}`,
    'rows.each_entry(1)\nrows.map(1)',
  ],
  'a former habit': [
    'rb',
    `Flatten as you go\n\nI used to write${rb('posts.map(&:tags).flatten')}These days:${rb('posts.flat_map(&:tags)')}`,
    'rows.map(&:cells).flatten\nrows.map(&:cells)',
  ],
  'a clause about inline code': [
    'rb',
    `One row\n\nRather than \`Invoice.where(number: number).first\`, which sorts by id, ask for one row:${rb('Invoice.find_by(number: number)')}`,
    'Wiki.where(slug: params[:id]).first\nWiki.where(slug: 1).last',
  ],
  'could, but': [
    'rb',
    `Only the column\n\nYou could do${rb('emails = account.members.map(&:email).uniq')}but that loads every record.${rb('emails = account.members.distinct.pluck(:email)')}`,
    'team.issues.map(&:state).uniq\nids.map(&:to_i).uniq',
  ],
  'works and nicer': [
    'rb',
    `Totals\n\nThis works:${rb('items.map(&:price).sum')}This is nicer:${rb('items.sum(&:price)')}`,
    'go(entries.map(&:hours).sum)\nentries.sum',
  ],
  'equivalent to the long way': [
    'rb',
    `Use filter_map${rb('users.filter_map { |user| user.email }')}This is equivalent to:${rb('users.map { |user| user.email }.compact')}`,
    'ids.map { |id| find(id) }.compact\nids.compact',
  ],
  'a method around it': [
    'rb',
    `Ask the database\n\nI had this in a model:${rb('class Cart\n  def stocked?\n    lines.where(ready: true).count > 0\n  end\nend')}A reviewer pointed me to \`exists?\`:${rb('def stocked?\n  lines.where(ready: true).exists?\nend')}`,
    'go if project.issues.open.count > 0\ngo if a.count > 3',
  ],
  'set-up before the line': [
    'rb',
    `Index By\n\nA lookup table:${rb('team = Team.first\nusers = team.users.to_a\nlookup = users.map { |u| [u.id, u] }.to_h\nlookup[3]')}With ActiveSupport:${rb('lookup = users.index_by { |u| u.id }')}`,
    'rows.map { |row| [row.code, row] }.to_h\nrows.map { |row| [row.code, 1] }.to_h',
  ],
  'two commented halves': [
    'rb',
    `Tally${rb('# the long way\nwords.group_by(&:itself).transform_values(&:count)\n\n# since Ruby 2.7\nwords.tally')}`,
    'votes.group_by(&:itself).transform_values(&:count)\nvotes.group_by(&:itself)',
  ],
  'a matcher': [
    'rb',
    `Any order\n\nSorting first is noisy:${rb('it "lists colors" do\n  expect(colors(params).sort).to eq(["blue", "red"])\nend')}RSpec has \`match_array\` for this.${rb('it "lists colors" do\n  expect(colors(params)).to match_array(["blue", "red"])\nend')}`,
    'expect(ids.sort).to eq([a.id, b.id])\nexpect(ids).to eq([1])',
  ],
  'a block written with do': [
    'rb',
    `Sum takes a block${rb('orders.inject(0) { |sum, order| sum + order.total }')}can be written as${rb('orders.sum { |order| order.total }')}`,
    'rows.inject(0) do |all, row|\n  all + row.size\nend\nrows.inject(1) { |a, b| a * b }',
  ],
  'headings with text under them': [
    'ts',
    `Membership\n\n## Before\n\nEasy to get wrong.${ts('if (roles.indexOf(role) !== -1) {\n  allow();\n}')}## After\n\nIt says what it means.${ts('if (roles.includes(role)) {\n  allow();\n}')}`,
    'const has = a.b.indexOf("x") !== -1;\nconst at = a.indexOf(x);',
  ],
  'the same as, inline': [
    'ts',
    'The last item\n\n`items.at(-1)` is the same as `items[items.length - 1]`.',
    'use(this.rows[this.rows.length - 1]);\nuse(a[b.length - 1]);',
  ],
  'the new form first': [
    'ts',
    `Deep copies\n\nThe platform can copy now:${ts('const draft = structuredClone(settings);')}No more of this:${ts('const draft = JSON.parse(JSON.stringify(settings));')}`,
    'send(JSON.parse(JSON.stringify(a.b)));\nJSON.parse(a);',
  ],
  'a function around it': [
    'ts',
    `Stop early with some${ts('export function hasOverdue(bills: Bill[]): boolean {\n  return bills.filter((b) => b.overdue).length > 0;\n}')}\`some\` stops at the first match:${ts('export function hasOverdue(bills: Bill[]): boolean {\n  return bills.some((b) => b.overdue);\n}')}`,
    'go(users.filter(isAdmin).length > 0);\ngo(users.length > 0);',
  ],
  'comments that are one sentence': [
    'ts',
    `Flat lists${ts('// instead of mapping and then flattening\nconst tags = posts.map((p) => p.tags).flat();\n// do both at once\nconst tags = posts.flatMap((p) => p.tags);')}`,
    'go(rows.map((r) => r.cells).flat());\ngo(rows.flat());',
  ],
  'a habit in inline code': [
    'ts',
    'Own keys\n\nFor years I wrote `Object.prototype.hasOwnProperty.call(config, key)`. Now there is `Object.hasOwn(config, key)`.',
    'go(Object.prototype.hasOwnProperty.call(a, "b"));\ngo(Object.hasOwn(a, "b"));',
  ],
  'a hook': [
    'tsx',
    `Lazy state\n\nThis runs on every render:${tsx('function Editor() {\n  const [draft, setDraft] = useState(JSON.parse(saved));\n  return <Box value={draft} />;\n}')}Pass a function instead:${tsx('function Editor() {\n  const [draft, setDraft] = useState(() => JSON.parse(saved));\n  return <Box value={draft} />;\n}')}`,
    'const [a, setA] = useState(JSON.parse(text));\nconst [b, setB] = useState(0);',
  ],
  'a problem and its fix': [
    'tsx',
    `A stray zero\n\nThis has a bug:${tsx('<div>{todos.length && <List todos={todos} />}</div>')}The fix is to compare:${tsx('<div>{todos.length > 0 && <List todos={todos} />}</div>')}`,
    '<p>{a.rows.length && <Table />}</p>;\n<p>{a.rows.length > 0 && <Table />}</p>;\ngo(a.length && b);',
  ],
  'a block and then inline code': [
    'ts',
    `Prefixes\n\nI keep seeing${ts('path.indexOf(prefix) === 0')}which is just \`path.startsWith(prefix)\`.`,
    'go(url.indexOf("http") === 0);\ngo(url.indexOf("http") === 2);',
  ],
  'a loop': [
    'py',
    `Count with enumerate\n\nComing from C, I wrote:${py('for i in range(len(names)):\n    print(i, names[i])')}The Pythonic way:${py('for i, name in enumerate(names):\n    print(i, name)')}`,
    'for n in range(len(self.rows)):\n    save(self.rows[n])\n    go()\nfor n in range(3):\n    go(n)',
  ],
  'a branch that becomes a call': [
    'py',
    `Defaults${py('if key in prices:\n    price = prices[key]\nelse:\n    price = 0')}can be written as${py('price = prices.get(key, 0)')}`,
    'if "a" in env:\n    b = env["a"]\nelse:\n    b = None\nif a in b:\n    go()',
  ],
  'a console session': [
    'py',
    `removeprefix${py('>>> name = "test_login"\n>>> name[len("test_"):]\n\'login\'')}Python 3.9 added a method for it:${py('>>> name.removeprefix("test_")\n\'login\'')}`,
    'go(url[len(base):])\ngo(url[3:])',
  ],
  'a list that is filled': [
    'py',
    `Comprehensions\n\nThis is verbose:${py('names = []\nfor user in users:\n    names.append(user.name)')}One line does it:${py('names = [user.name for user in users]')}`,
    'out = []\nfor row in rows():\n    out.append(parse(row))\nfor row in rows:\n    other.append(row.a)',
    2,
  ],
  'a class around it': [
    'py',
    `Aware times\n\nDon't do this:${py('class Token:\n    def touch(self):\n        self.seen = datetime.utcnow()')}It has no zone. Go with:${py('class Token:\n    def touch(self):\n        self.seen = datetime.now(timezone.utc)')}`,
    'save(datetime.utcnow())\nsave(datetime.now(UTC))',
  ],
  'a shorthand for the long way': [
    'py',
    `Read a whole file${py('text = path.read_text()')}That saves you from writing${py('with open(path) as f:\n    text = f.read()')}`,
    'with open(base / name) as src:\n    body = src.read()\nwith open(a) as b:\n    go(b)',
  ],
  'one thing turned into another': [
    'rb',
    `Nil\n\nYou can turn${rb('user && user.name')}into${rb('user&.name')}`,
    'a && a.b\na && c.b',
  ],
  'releases as captions': [
    'rb',
    `Orphans\n\nBefore Rails 6.1:${rb('Post.left_joins(:author).where(authors: { id: nil })')}Since then:${rb('Post.where.missing(:author)')}`,
    'Issue.left_joins(:owner).where(users: { id: nil })\nIssue.left_joins(:owner)',
  ],
  'a habit told afterwards': [
    'rb',
    `Counting${rb('orders.count { |o| o.paid? }')}I had been doing${rb('orders.select { |o| o.paid? }.size')}`,
    'rows.select { |row| row.ok }.size\nrows.size',
  ],
  'two lines with one result': [
    'rb',
    `compact_blank${rb('["a", ""].reject(&:blank?)\n# => ["a"]\n\n["a", ""].compact_blank\n# => ["a"]')}`,
    'parts.reject(&:blank?)\nparts.reject(&:even?)',
  ],
  'blocks with their own parameters': [
    'rb',
    `One pass\n\nInstead of${rb('nums.select { |n| n.even? }.map { |n| n * 2 }')}write${rb('nums.filter_map { |n| n * 2 if n.even? }')}`,
    'a.select { |x| x.ok }.map { |y| y.id }\na.map { |y| y.id }',
  ],
  'what once had to be done': [
    'ts',
    `toSorted\n\nYou had to copy first:${ts('const sorted = [...scores].sort(compare);')}ES2023:${ts('const result = scores.toSorted(compare);')}`,
    'go([...rows].sort(byName));\ngo(rows.sort(byName));',
  ],
  'a text that gets wrapped': [
    'rb',
    `Raw SQL${rb("Ticket.order('random()')")}Mark it as safe instead:${rb("Ticket.order(Arel.sql('random()'))")}`,
    "Song.order('random()')\nSong.order('title')",
  ],
};

const VARIATIONS = {
  'a sibling': [
    'rb',
    `Later with perform_at${rb('Job.perform_in(delay, id)')}We can do the same thing with \`perform_at\`.${rb('Job.perform_at(delay.from_now, id)')}`,
  ],
  'another result': ['rb', `Sum${rb('rows.map(&:size).max\n# => 4')}And \`sum\`:${rb('rows.sum(&:size)\n# => 9')}`],
  'the opposite': [
    'ts',
    `findLast${ts('rows.filter(isOpen).find(isLate);')}From the other end:${ts('rows.filter(isOpen).findLast(isLate);')}`,
  ],
  'the next step': [
    'py',
    `Dump it with dumps${py('data = json.loads(path.read_text())')}Then write it back:${py('text = json.dumps(data)')}`,
  ],
  'another case': [
    'rb',
    `Pluck${rb('users.order(:name).first')}If you want only the names, there is \`pluck\`:${rb('users.pluck(:name)')}`,
  ],
};

describe('the ways in which a note sets two forms against each other', () => {
  for (const [name, [type, text, code, line = 1]] of Object.entries(WORDINGS))
    it(`reads ${name}`, async () => assert.deepEqual(await hitsOf(type, text, code), [[line, true]]));

  for (const [name, [type, text]] of Object.entries(VARIATIONS))
    it(`takes no form from ${name}`, async () => assert.deepEqual(await oldFormsOf(tipOf(type, text), grammars), []));

  it('gives no mark to a name whose value is only passed through', async () => {
    const text = 'Zones\n\nUse `Time.current` instead of `Time.now`.';
    assert.deepEqual(await hitsOf('rb', text, 'save(Time.now)\nTime.now.to_i\nTime.now - start'), [
      [1, true],
      [2, false],
      [3, false],
    ]);
  });
});
